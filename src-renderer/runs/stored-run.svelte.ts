import { isActive, type Run, type RunSummary } from '../../src-shared/api/runs.ts';
import { Query } from '../state/query.svelte.ts';
import { runs } from '../state/runs.svelte.ts';

/** A run with its frozen scenario and options, and its result as it now stands. Create it in a component. */
export class StoredRun {
  readonly #summary: () => RunSummary | undefined;
  readonly #query: Query<'runs.get'>;

  constructor(summary: () => RunSummary | undefined) {
    this.#summary = summary;
    this.#query = new Query('runs.get', () => {
      const run = summary();
      // The status is there so that the run is read again when it changes.
      const question = run && { id: run.id, status: run.status };
      return question ?? null;
    });
  }

  get error(): Error | undefined {
    return this.#query.error;
  }

  get run(): Run | undefined {
    const [summary, stored] = [this.#summary(), this.#query.value];
    if (!summary || stored?.id !== summary.id) return undefined;
    const partial = isActive(stored) ? runs.progress.get(stored.id)?.partial : undefined;
    return { ...stored, ...summary, result: partial ?? stored.result } as Run;
  }
}
