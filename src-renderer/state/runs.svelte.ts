import { SvelteMap } from 'svelte/reactivity';
import { simulationOptionsSchema } from '../../src-engine/scenario/simulation-options.ts';
import type { RunKind, RunOptions, RunResult } from '../../src-shared/api/index.ts';
import {
  isActive,
  type Run,
  type RunProgress,
  type RunRequest,
  type RunSummary,
  type Settling,
} from '../../src-shared/api/runs.ts';
import { LocalForm } from '../form/local-form.svelte.ts';
import { call, onEvent } from '../host/index.ts';
import { Query } from './query.svelte.ts';
import type { EditedScenario } from './scenario.svelte.ts';
import { attempt, toasts } from './toasts.svelte.ts';

/** Precision, time limit and seed for the next run, of any scenario. */
export const simulationSettings = new LocalForm(simulationOptionsSchema, {});

/** The runs that the window knows of, kept current by main's events. */
class Runs {
  readonly #summaries = new SvelteMap<number, RunSummary>();
  readonly progress = new SvelteMap<number, RunProgress>();
  /** Newest first. */
  readonly all = $derived([...this.#summaries.values()].sort((a, b) => b.id - a.id));
  #hasResumed = false;

  constructor() {
    onEvent((event) => {
      if (event.type === 'run') this.#update(event.run);
      if (event.type === 'run-progress') this.progress.set(event.runId, event.progress);
      if (event.type === 'project') this.#forget();
    });
  }

  /** One scenario's runs, or the whole project's. */
  async load(scenarioId?: number): Promise<void> {
    // What an event has already brought is at least as new.
    for (const run of await call('runs.list', { scenarioId })) {
      if (!this.#summaries.has(run.id)) this.#summaries.set(run.id, run);
    }
    if (this.#hasResumed) return;
    this.#hasResumed = true;
    for (const { name } of await call('runs.resumeInterrupted')) {
      toasts.show({ text: `Going on with “${name}” from where it stopped.` });
    }
  }

  /** Newest first. */
  of(scenarioId: number): RunSummary[] {
    return this.all.filter((run) => run.scenarioId === scenarioId);
  }

  /** The newest run of this kind on the scenario as it now stands. */
  latest(scenario: EditedScenario, kind: RunKind): RunSummary | undefined {
    return this.of(scenario.id).find((run) => run.kind === kind && run.fingerprint === scenario.fingerprint);
  }

  start<Kind extends RunKind>(scenario: EditedScenario, kind: Kind, options: RunOptions<Kind>) {
    return attempt(async () => {
      await scenario.save();
      return call('runs.start', { scenarioId: scenario.id, kind, options } as RunRequest);
    });
  }

  cancel(id: number) {
    return attempt(() => call('runs.cancel', { id }));
  }

  #update(run: RunSummary): void {
    if (run.deleted) this.#summaries.delete(run.id);
    else this.#summaries.set(run.id, run);
    // A resumed study starts its progress afresh.
    if (run.status === 'queued') this.progress.delete(run.id);
  }

  #forget(): void {
    this.#summaries.clear();
    this.progress.clear();
    this.#hasResumed = false;
  }
}

export const runs = new Runs();

/** One run's result: partial while it goes, and from the project once it has ended. Create it in a component. */
export class RunView<Kind extends RunKind> {
  readonly #summary: () => RunSummary | undefined;
  readonly #stored: Query<'runs.get'>;

  constructor(summary: () => RunSummary | undefined) {
    const current = $derived(summary());
    this.#summary = () => current;
    this.#stored = new Query('runs.get', () => (current && !isActive(current) ? { id: current.id } : null));
  }

  static latest<Kind extends RunKind>(scenario: () => EditedScenario, kind: Kind): RunView<Kind> {
    return new RunView(() => runs.latest(scenario(), kind));
  }

  get summary(): RunSummary | undefined {
    const summary = this.#summary();
    // Until its final result has been read, a run's last partial one must not pass for it.
    return summary && this.#stored.loading && runs.progress.has(summary.id)
      ? { ...summary, status: 'running' }
      : summary;
  }

  get active(): boolean {
    return this.summary !== undefined && isActive(this.summary);
  }

  /** The whole run, once it has ended. */
  get run(): Run<Kind> | undefined {
    const run = this.#stored.value;
    return this.#stored.current && run?.id === this.summary?.id ? (run as Run<Kind>) : undefined;
  }

  get result(): RunResult<Kind> | undefined {
    return (this.active ? this.#progress?.partial : (this.run?.result ?? undefined)) as RunResult<Kind> | undefined;
  }

  get settling(): Settling {
    return this.run?.settling ?? this.#progress?.settling ?? [];
  }

  get #progress(): RunProgress | undefined {
    return this.summary && runs.progress.get(this.summary.id);
  }
}
