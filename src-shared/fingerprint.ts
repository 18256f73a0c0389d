import { parseScenario } from '../src-engine/scenario/parse.ts';

/**
 * Equal for two documents exactly when they ask the same question: the scenario's name, its notes and the spelling of
 * units don't count. Throws an InputError for an invalid document.
 */
export function fingerprint(document: unknown): string {
  return JSON.stringify({ ...parseScenario(document), $schema: undefined, name: undefined, notes: undefined });
}
