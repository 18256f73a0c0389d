import { SvelteMap } from 'svelte/reactivity';
import { simulationOptionsSchema } from '../../src-engine/scenario/simulation-options.ts';
import type { RunKind, RunOptions } from '../../src-shared/api/index.ts';
import type { RunProgress, RunRequest, RunSummary } from '../../src-shared/api/runs.ts';
import { LocalForm } from '../form/local-form.svelte.ts';
import { call, onEvent } from '../host/index.ts';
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
