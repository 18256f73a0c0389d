import { InputError } from '../../src-engine/input-error.ts';
import { integer } from '../../src-engine/scenario/fields.ts';
import { validate } from '../../src-engine/scenario/validate.ts';

export const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Reports faults in `read` under the flags that the user typed: `maxTime` as `--max-time`. */
export function asFlags<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map(({ path, message }) => ({ path: flagOf(path), message })));
  }
}

export function parseIntegerFlag(flag: string, text: string, atLeast: number, atMost: number): number {
  try {
    return validate(integer({ title: flag, description: '' }, { atLeast, atMost }), text);
  } catch (error) {
    throw new InputError((error as Error).message, flag);
  }
}
