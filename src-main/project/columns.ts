// A project may have been written by anything, so what its columns hold is checked as it is read.
import { z } from 'zod';
import { InputError } from '../../src-engine/input-error.ts';
import { MAX_JSON_DEPTH } from '../json-fault.ts';

export const anyObject = z.looseObject({});

/** A scenario is stored valid or not, but always in this outline. */
export const documentOutline = z.looseObject({ classes: z.array(z.looseObject({ source: anyObject })) });

export const damaged = (what: string) =>
  new InputError(`The project's ${what} is damaged: fetch or copy the project again, or use a backup.`);

function fitsDepth(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => fitsDepth(item, levels - 1));
}

/** The JSON of a column, exactly as it was stored. `what` names it for the user: "scenario 3". */
export function readColumn<Value>(text: string, outline: z.ZodType, what: string): Value {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw damaged(what);
  }
  if (!fitsDepth(value, MAX_JSON_DEPTH) || !outline.safeParse(value).success) throw damaged(what);
  return value as Value;
}
