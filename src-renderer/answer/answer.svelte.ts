import type { Analysis, MethodResult } from '../../src-engine/analysis/result.ts';
import { isDeclined } from '../../src-engine/declined.ts';
import { methods } from '../../src-engine/methods/registry.ts';
import { bestAnalysis, shownMethods } from '../../src-shared/best-analysis.ts';
import { Query } from '../state/query.svelte.ts';
import { RunView } from '../state/run-view.svelte.ts';
import { runs, simulationSettings } from '../state/runs.svelte.ts';
import type { EditedScenario } from '../state/scenario.svelte.ts';

export const isDeferred = (result?: MethodResult) => result?.deferred === true;

/** What is known about a link scenario: the live analysis, improved by whichever runs still apply. */
export class Answer {
  /** Whose sources are admitted, by position, so that the choice survives renaming. */
  classIndex = $state(0);
  showAllMethods = $state(false);
  readonly simulation: RunView<'simulation'>;
  readonly audit: RunView<'audit'>;
  readonly exactSolve: RunView<'analysis'>;
  readonly dimension: RunView<'dimension'>;
  readonly analysis: Analysis | undefined;
  readonly #scenario: () => EditedScenario;
  readonly #live: Query<'analysis.answer'>;

  constructor(scenario: () => EditedScenario) {
    this.#scenario = scenario;
    this.simulation = RunView.latest(scenario, 'simulation');
    this.audit = RunView.latest(scenario, 'audit');
    this.exactSolve = RunView.latest(scenario, 'analysis');
    this.dimension = RunView.latest(scenario, 'dimension');
    this.#live = new Query('analysis.answer', () => this.question);
    this.analysis = $derived.by(() => {
      const live = this.#live.value;
      // Runs belong to the scenario as it stands; a live answer that is out of date doesn't.
      if (!live || !this.#live.current) return live;
      const { exactSolve, audit, dimension } = this;
      return bestAnalysis(live, {
        full: exactSolve.result,
        audited: audit.result,
        safeCapacity: dimension.result?.safeCapacity,
      });
    });
  }

  get scenario(): EditedScenario {
    return this.#scenario();
  }

  /** Null while the scenario is invalid. */
  get question() {
    const document = this.scenario.question;
    return document && { document, className: this.#className };
  }

  get methodKeys(): string[] {
    return this.showAllMethods ? methods.map(({ key }) => key) : shownMethods(this.analysis);
  }

  get loading(): boolean {
    return this.#live.loading;
  }

  get stale(): boolean {
    return !this.#live.current;
  }

  get error(): Error | undefined {
    return this.scenario.valid && !this.loading ? this.#live.error : undefined;
  }

  get needsAudit(): boolean {
    return Object.values(this.analysis?.methods ?? {}).some(
      (answer) =>
        !isDeclined(answer) && answer.capacity !== null && (answer.audit?.verdict ?? 'undecided') === 'undecided',
    );
  }

  get canAudit(): boolean {
    return this.scenario.valid !== null && this.needsAudit && !this.audit.active;
  }

  get canSimulate(): boolean {
    return this.scenario.valid !== null && !this.simulation.active;
  }

  startSimulation() {
    return runs.start(this.scenario, 'simulation', { ...simulationSettings.document, rules: this.methodKeys });
  }

  startAudit() {
    return runs.start(this.scenario, 'audit', { ...simulationSettings.document, className: this.#className });
  }

  startExactSolve() {
    return runs.start(this.scenario, 'analysis', { className: this.#className });
  }

  startDimensioning() {
    return runs.start(this.scenario, 'dimension', { ...simulationSettings.document, find: 'capacity' });
  }

  get #className(): string | undefined {
    return this.classIndex > 0 ? this.scenario.classNames[this.classIndex] : undefined;
  }
}
