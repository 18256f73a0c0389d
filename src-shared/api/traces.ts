import type { TraceOptionsDocument } from '../../src-engine/scenario/trace-options.ts';

export interface StoredTrace {
  id: number;
  /** Unique in the project: what a scenario's trace source gives as its `file`. */
  name: string;
  seriesId: string;
  count: number;
  slotSeconds: number;
  meanBps: number;
  /** What the import noticed. */
  warnings: string[];
}

export interface TraceApi {
  'traces.list'(): StoredTrace[];
  'traces.import'(input: { path: string; options: TraceOptionsDocument; name?: string }): StoredTrace;
}
