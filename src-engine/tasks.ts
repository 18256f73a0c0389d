import type { Series } from './statistics/series.ts';

/** What a task may use besides its input. */
export interface TaskContext {
  /** A stored series that the input names: in `input.seriesId`, or as a trace's `file` in `input.scenario`. */
  series(id: string): Series;
  /** Cheap to call often: the host passes on only a few a second. */
  progress(fraction: number, message?: string): void;
}

/** Work for one compute child: plain data in, plain data (typed arrays allowed) out. */
type Task = (input: never, context: TaskContext) => unknown;
export type TaskMap = Record<string, Task>;
type TaskInput<T extends Task> = Parameters<T>[0];
export type TaskOutput<T extends Task> = Awaited<ReturnType<T>>;
export type ProgressListener = TaskContext['progress'];

/**
 * Where a coordinator (a simulation, a study) sends its tasks. Coordinators run in main, so they only hand out tasks and
 * add up what comes back. Once the user cancels, every pending and later `run` rejects.
 */
export interface Workers<Tasks extends TaskMap> {
  /** How many tasks run at once. */
  readonly count: number;
  run<Name extends keyof Tasks & string>(
    name: Name,
    input: TaskInput<Tasks[Name]>,
    onProgress?: ProgressListener,
  ): Promise<TaskOutput<Tasks[Name]>>;
}

/** Runs tasks in the calling process: for a coordinator that is itself inside a child, and for tests. */
export function inlineWorkers<Tasks extends TaskMap>(
  tasks: Tasks,
  series: TaskContext['series'] = noSeries,
  count = 1,
): Workers<Tasks> {
  return {
    count,
    run: async (name, input, progress = () => {}) => tasks[name](input, { series, progress }) as never,
  };
}

export function noSeries(id: string): never {
  throw new Error(`The series ${id} was not supplied.`);
}
