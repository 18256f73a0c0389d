import type { Scenario, ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { SimulationProgress } from '../../src-engine/simulation/result.ts';
import type { Workers } from '../../src-engine/tasks.ts';
import type { Tasks } from '../compute/tasks.ts';
import type { Project } from '../project/project.ts';

export interface RunContext<Result> {
  runId: number;
  project: Project;
  /** The frozen scenario: as typed, and bound to its traces. */
  document: ScenarioDocument;
  scenario: Scenario;
  /** On every core. Once the run is cancelled, their tasks reject. */
  workers: Workers<Tasks>;
  report(progress: SimulationProgress<Result>): void;
}

export interface RunKindDefinition<Options, Result> {
  /** What a new run is called. */
  title: string;
  /** Throws an InputError before anything is queued. Returns the options to keep, defaults filled in. */
  prepare(options: Options, scenario: Scenario, origin: Pick<RunContext<Result>, 'project' | 'document'>): Options;
  execute(options: Options, context: RunContext<Result>): Promise<Result>;
}

/** The implementation of some of `RunKinds`. */
export type RunKindDefinitions<Kinds> = {
  [Kind in keyof Kinds]: Kinds[Kind] extends { options: infer Options; result: infer Result }
    ? RunKindDefinition<Options, Result>
    : never;
};
