import type { RunKind, RunResult } from '../../src-shared/api/index.ts';
import { isActive, type Run, type RunSummary, type Settling } from '../../src-shared/api/runs.ts';
import { Query } from './query.svelte.ts';
import { runs } from './runs.svelte.ts';
import type { EditedScenario } from './scenario.svelte.ts';

/** One run: partial while it goes, and from the project once it has ended. Create it in a component. */
export class RunView<Kind extends RunKind = RunKind> {
  readonly #summary: RunSummary | undefined;
  readonly #stored: Query<'runs.get'>;

  constructor(summary: () => RunSummary | undefined) {
    this.#summary = $derived(summary());
    this.#stored = new Query('runs.get', () => {
      // The status is there so that the run is read again when it changes.
      const question = this.#summary && { id: this.#summary.id, status: this.#summary.status };
      return question ?? null;
    });
  }

  static latest<Kind extends RunKind>(scenario: () => EditedScenario, kind: Kind): RunView<Kind> {
    return new RunView(() => runs.latest(scenario(), kind));
  }

  get summary(): RunSummary | undefined {
    const summary = this.#summary;
    // Until its final result has been read, a run's last partial one must not pass for it.
    return summary && this.#stored.loading && runs.progress.has(summary.id)
      ? { ...summary, status: 'running' }
      : summary;
  }

  get active(): boolean {
    return this.summary !== undefined && isActive(this.summary);
  }

  get error(): Error | undefined {
    return this.#stored.loading ? undefined : this.#stored.error;
  }

  /** With its frozen scenario and options, and its result as it now stands. */
  get run(): Run<Kind> | undefined {
    const { summary, active } = this;
    const stored = this.#stored.value;
    if (!summary || stored?.id !== summary.id || !(active || this.#stored.current)) return undefined;
    const progress = active ? runs.progress.get(summary.id) : undefined;
    const { result, settling } = stored;
    return {
      ...stored,
      ...summary,
      result: progress?.partial ?? result,
      settling: progress?.settling ?? settling,
    } as Run<Kind>;
  }

  get result(): RunResult<Kind> | undefined {
    return (this.run?.result ?? undefined) as RunResult<Kind> | undefined;
  }

  get settling(): Settling {
    return this.run?.settling ?? [];
  }
}
