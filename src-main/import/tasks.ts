import type { TraceOptions } from '../../src-engine/scenario/trace-options.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import type { TaskContext } from '../../src-engine/tasks.ts';
import type { TraceReading } from '../../src-shared/trace-reading.ts';
import { Notes } from './notes.ts';
import { readTrace } from './read-trace.ts';

export interface TraceRequest {
  path: string;
  options: TraceOptions;
}

export interface ImportedTrace {
  series: Series;
  warnings: string[];
  reading: TraceReading;
}

export const importTasks = {
  /** Throws an InputError whose path is the option to supply, or the faulty line. */
  async importTrace({ path, options }: TraceRequest, context: TaskContext): Promise<ImportedTrace> {
    const notes = new Notes();
    const series = await readTrace(path, { options, notes }, context.progress);
    return { series, warnings: notes.warnings, reading: notes.reading };
  },
};
