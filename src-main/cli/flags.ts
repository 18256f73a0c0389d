import { integer } from '../../src-engine/scenario/fields.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import { mapProblems } from '../map-problems.ts';

export const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Reports faults in `read` under the flags that the user typed: `maxTime` as `--max-time`. */
export function asFlags<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw mapProblems(error, ({ path, message }) => ({ path: flagOf(path), message }));
  }
}

export function parseIntegerFlag(flag: string, text: string, atLeast: number, atMost: number): number {
  try {
    return validate(integer({ title: flag, description: '' }, { atLeast, atMost }), text);
  } catch (error) {
    throw mapProblems(error, ({ message }) => ({ path: flag, message }));
  }
}
