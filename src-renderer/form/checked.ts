import { InputError, type Problem } from '../../src-engine/input-error.ts';

/** What was read from the user's input, or else its faults. */
export interface Checked<Value> {
  value?: Value;
  problems: Problem[];
}

export function checked<Value>(read: () => Value): Checked<Value> {
  try {
    return { value: read(), problems: [] };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}
