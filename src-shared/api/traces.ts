import type { Problem } from '../../src-engine/input-error.ts';
import type { TraceOptionsDocument } from '../../src-engine/scenario/trace-options.ts';
import type { Figure } from '../figures/figure.ts';
import type { TraceReading } from '../trace-reading.ts';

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

/** A file as it would be imported, or as far as it could be read. */
export interface TracePreview {
  reading: TraceReading;
  /** Questions, each under its option's name, and faults in the file. Empty if there is an outcome. */
  problems: Problem[];
  outcome?: { facts: [name: string, value: string][]; figure: Figure; warnings: string[] };
}

export interface TraceApi {
  /** Reads a file and stores nothing. */
  'traces.preview'(input: { path: string; options: TraceOptionsDocument }): TracePreview;
  'traces.list'(): StoredTrace[];
  'traces.import'(input: { path: string; options: TraceOptionsDocument; name?: string }): StoredTrace;
  /** Hides a trace, or brings it back. Scenarios and runs that name it go on working. */
  'traces.setDeleted'(input: { id: number; deleted: boolean }): void;
}
