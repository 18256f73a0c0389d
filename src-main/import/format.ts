import type { TraceOptions } from '../../src-engine/scenario/trace-options.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import type { Notes } from './notes.ts';
import type { TraceFile } from './trace-file.ts';

/** One import: what the user said about the file, and what is being learnt from it. */
export interface Job {
  options: TraceOptions;
  notes: Notes;
}

export interface TraceFormat {
  name: string;
  /** Judges by the file's first bytes, never by its name. */
  recognises(file: TraceFile): boolean;
  read(file: TraceFile, job: Job): Promise<Series>;
}
