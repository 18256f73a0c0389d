import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';

/** The document is kept as typed, even while it is invalid, so that no edit is lost. */
export interface StoredScenario {
  id: number;
  document: ScenarioDocument;
}

export interface ScenarioApi {
  'scenarios.list'(): StoredScenario[];
  'scenarios.add'(input: { document: ScenarioDocument }): StoredScenario;
  'scenarios.save'(input: StoredScenario): void;
  /** Hides a scenario and its runs, or brings them back. */
  'scenarios.setDeleted'(input: { id: number; deleted: boolean }): void;
  /** Reads a scenario file, and imports the traces that it names. */
  'scenarios.importFile'(input: { path: string }): StoredScenario & { warnings: string[] };
}
