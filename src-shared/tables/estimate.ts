import { formatProbability } from '../../src-engine/scenario/format.ts';
import type { Estimate } from '../../src-engine/simulation/result.ts';

export const NONE = '—';

export function orNone(value: number | null | undefined, format: (value: number) => string): string {
  return value == null ? NONE : format(value);
}

/** A value, or the bound where no event was seen. */
export function formatEstimate({ value, high }: Estimate): string {
  return value === null && high > 0 ? `< ${formatProbability(high)}` : formatProbability(value ?? 0);
}

export function formatInterval({ value, low, high }: Estimate, format = (x: number) => formatProbability(x)): string {
  if (low === high) return 'exact';
  return value === null ? 'none seen' : `${format(low)} to ${format(high)}`;
}
