import { InputError } from '../src-engine/input-error.ts';
import { parseScenario } from '../src-engine/scenario/parse.ts';

/**
 * Equal for two documents exactly when they ask the same question: the scenario's name, its notes and the spelling of
 * units don't count. Throws an InputError for an invalid document.
 */
export function fingerprint(document: unknown): string {
  return JSON.stringify({ ...parseScenario(document), $schema: undefined, name: undefined, notes: undefined });
}

export function fingerprintOrNull(document: unknown): string | null {
  try {
    return fingerprint(document);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
