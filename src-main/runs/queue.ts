import { InputError } from '../../src-engine/input-error.ts';
import type { RunKinds } from '../../src-shared/api/index.ts';
import type { AppEvent } from '../../src-shared/api/protocol.ts';
import { isResumable, type Run, type RunRequest, type RunStatus, type RunSummary } from '../../src-shared/api/runs.ts';
import { toFailure } from '../../src-shared/failure.ts';
import type { Compute } from '../compute/compute.ts';
import { explainFileError } from '../file-errors.ts';
import { APP_VERSION } from '../paths.ts';
import { bindScenario } from '../project/bind.ts';
import type { Project } from '../project/project.ts';
import type { Outcome } from '../project/run-store.ts';
import type { RunKindDefinition, RunKindDefinitions } from './kind.ts';
import { Tracker } from './tracker.ts';

const RETRY_MS = 1000;
const HELD = 'While the project stays open, this run is held, and is saved as soon as it can be, or by Save as.';

interface Active {
  id: number;
  controller: AbortController;
  tracker: Tracker;
}

/** Runs a project's runs one at a time, each on every core, and keeps their outcomes. */
export class RunQueue {
  private readonly project: Project;
  private readonly compute: Compute;
  private readonly kinds: RunKindDefinitions<RunKinds>;
  private readonly emit: (event: AppEvent) => void;
  private waiting: number[] = [];
  private active?: Active;
  /** Outcomes that the disk had no room for, by run. */
  private readonly unsaved = new Map<number, Outcome>();
  private retry?: NodeJS.Timeout;

  constructor(
    project: Project,
    compute: Compute,
    kinds: RunKindDefinitions<RunKinds>,
    emit: (event: AppEvent) => void,
  ) {
    this.project = project;
    this.compute = compute;
    this.kinds = kinds;
    this.emit = emit;
  }

  /** On the scenario as it is stored, unless `given` has another document. */
  start({ scenarioId, kind, options }: RunRequest, given: Partial<Pick<Run, 'name' | 'studyId' | 'document'>> = {}) {
    const { project } = this;
    const definition = this.definitionOf(kind);
    const { name = definition.title, studyId, document = project.scenarios.get(scenarioId).document } = given;
    const prepared = definition.prepare(options, bindScenario(document, project), { project, document });
    return this.enqueue(project.runs.add({ scenarioId, studyId, kind, name, document, options: prepared }));
  }

  resume(id: number): RunSummary {
    this.saveHeld();
    const run = this.project.runs.summary(id);
    if (!isResumable(run)) throw new InputError('Only a study that stopped early can be resumed.');
    if (run.appVersion !== APP_VERSION) {
      throw new InputError(`Headroom ${run.appVersion} began this study, and its numbers may differ: run it again.`);
    }
    this.project.runs.setStatus(id, 'queued');
    return this.enqueue(id);
  }

  cancel(id: number): void {
    if (this.active?.id === id) this.finish(this.active, 'cancelled');
    else if (this.waiting.includes(id)) {
      this.project.runs.setStatus(id, 'cancelled');
      this.waiting = this.waiting.filter((other) => other !== id);
      this.announce(id);
    }
  }

  /** The run in hand keeps what it has so far. Those still queued are marked when the project next opens. */
  close(): void {
    this.waiting = [];
    if (this.active) this.finish(this.active, 'interrupted');
    this.saveHeld();
    clearTimeout(this.retry);
  }

  /** What the project's file doesn't have yet: outcomes that are held, and the run in hand as far as it has come. */
  pending(): Map<number, Outcome> {
    const pending = new Map(this.unsaved);
    if (this.active) pending.set(this.active.id, { status: 'interrupted', ...this.active.tracker.soFar() });
    return pending;
  }

  /** Keeps what was pending in the project that this one is a copy of. */
  adopt(pending: Map<number, Outcome>): void {
    for (const [id, outcome] of pending) this.save(id, outcome);
  }

  private definitionOf(kind: string): RunKindDefinition<unknown, unknown> {
    if (!Object.hasOwn(this.kinds, kind)) throw new InputError(`Headroom has no kind of run named ${kind}.`);
    return this.kinds[kind as keyof RunKinds];
  }

  private enqueue(id: number): RunSummary {
    this.waiting.push(id);
    const queued = this.announce(id);
    this.next();
    return queued;
  }

  /** Tells every window how a run now stands. */
  announce(id: number): RunSummary {
    const run = this.project.runs.summary(id);
    this.emit({ type: 'run', run });
    return run;
  }

  private next(): void {
    const id = this.active ? undefined : this.waiting.shift();
    if (id === undefined) return;
    const tracker = new Tracker((progress) => this.emit({ type: 'run-progress', runId: id, progress }));
    const active = (this.active = { id, controller: new AbortController(), tracker });
    this.execute(active).then(
      (result) => this.finish(active, 'done', { result }),
      (error) =>
        this.finish(active, error instanceof InputError ? 'refused' : 'failed', { error: this.explain(error) }),
    );
  }

  private async execute({ id, controller, tracker }: Active): Promise<unknown> {
    const { project } = this;
    project.runs.setStatus(id, 'running');
    this.announce(id);
    const { kind, document, options } = project.runs.get(id);
    return this.definitionOf(kind).execute(options, {
      runId: id,
      project,
      document,
      scenario: bindScenario(document, project),
      workers: this.compute.workers('batch', controller.signal, (seriesId) => project.traces.series(seriesId)),
      report: (progress) => controller.signal.aborted || tracker.record(progress),
    });
  }

  private finish(active: Active, status: RunStatus, outcome: { result?: unknown; error?: string } = {}): void {
    if (this.active !== active) return;
    this.active = undefined;
    active.controller.abort();
    const fault = this.save(active.id, { status, ...active.tracker.soFar(), ...outcome });
    if (fault) {
      const run = this.project.runs.summary(active.id);
      this.emit({ type: 'run', run: { ...run, status: 'failed', error: `${fault} ${HELD}` } });
    }
    this.next();
  }

  /** Returns what stands in the way, if anything. A result may have taken hours, so it is then held and tried again. */
  private save(id: number, outcome: Outcome): string | undefined {
    try {
      this.project.runs.finish(id, outcome);
    } catch (error) {
      this.unsaved.set(id, outcome);
      clearTimeout(this.retry);
      this.retry = setTimeout(() => this.saveHeld(), RETRY_MS).unref();
      return this.explain(error);
    }
    this.unsaved.delete(id);
    this.announce(id);
    return undefined;
  }

  private saveHeld(): void {
    for (const [id, outcome] of this.unsaved) this.save(id, outcome);
  }

  private explain(error: unknown): string {
    return toFailure(explainFileError(error, this.project.info.path)).message;
  }
}
