import type { TraceOptionName } from '../src-engine/scenario/trace-options.ts';

/** One answer to a question about a file. */
export interface Choice {
  /** What the option would be set to. */
  value: string;
  label: string;
}

/** What was learnt about a file while reading it, whether or not the reading got to the end. */
export interface TraceReading {
  /** Such as "pcapng capture". Empty until it is known. */
  format: string;
  /** The options that matter for this file. */
  applicable: TraceOptionName[];
  /** What the file itself said, or implied, for options that were not given. */
  found: Partial<Record<TraceOptionName, string>>;
  choices: Partial<Record<TraceOptionName, Choice[]>>;
  /** A table's column names and its first rows. */
  excerpt?: { names: string[]; rows: string[][] };
}
