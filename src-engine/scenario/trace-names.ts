import type { Scenario, ScenarioDocument } from './schema.ts';

/** The `file` of each trace that a scenario uses, once each. */
export function traceNames({ classes }: Scenario | ScenarioDocument): string[] {
  return [...new Set(classes.flatMap(({ source }) => (source.model === 'trace' ? [source.file] : [])))];
}
