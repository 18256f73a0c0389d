import type { TraceKind } from '../../../src-engine/scenario/trace-options.ts';
import type { Quantity } from '../../../src-engine/scenario/units.ts';

/** A column of values as a file holds them, and what the file says they mean. */
export interface Measurements {
  /** NaN where nothing was measured. */
  values: Float64Array;
  /** In seconds, one for each value, in the file's order. */
  times?: Float64Array;
  /** What the times count from: 1970 UTC, 1970 on an unnamed zone's wall clock, or anything else. */
  clock?: 'utc' | 'local' | 'relative';
  kind?: TraceKind;
  unit?: Quantity;
  /** Whether each value came with a unit of its own, which the user's can't override. */
  unitInCells?: boolean;
  slotSeconds?: number;
}

export const BYTE: Quantity = { value: 8, dimension: 'size' };
export const BYTE_A_SECOND: Quantity = { value: 8, dimension: 'rate' };
