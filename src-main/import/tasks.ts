import { InputError } from '../../src-engine/input-error.ts';
import type { TraceOptions } from '../../src-engine/scenario/trace-options.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import type { TaskContext } from '../../src-engine/tasks.ts';
import type { TracePreview } from '../../src-shared/api/traces.ts';
import type { TraceReading } from '../../src-shared/trace-reading.ts';
import { mapProblems } from '../map-problems.ts';
import { Notes } from './notes.ts';
import { outcomeOf } from './preview.ts';
import { readTrace } from './read-trace.ts';

interface TraceRequest {
  path: string;
  options: TraceOptions;
}

interface ImportedTrace {
  series: Series;
  warnings: string[];
  reading: TraceReading;
}

export const importTasks = {
  /** Throws an InputError whose path is the option to supply, or the faulty line. */
  async importTrace({ path, options }: TraceRequest, context: TaskContext): Promise<ImportedTrace> {
    const notes = new Notes();
    const series = await readTrace(path, { options, notes }, context.progress).catch((error) => {
      throw mapProblems(error, (problem) => notes.withChoices(problem));
    });
    return { series, warnings: notes.warnings, reading: notes.reading };
  },

  /** Gives faults as data, beside what was learnt before them. */
  async previewTrace({ path, options }: TraceRequest, context: TaskContext): Promise<TracePreview> {
    const notes = new Notes();
    try {
      const series = await readTrace(path, { options, notes }, context.progress);
      return { reading: notes.reading, problems: [], outcome: outcomeOf(series, notes.warnings) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { reading: notes.reading, problems: error.problems };
    }
  },
};
