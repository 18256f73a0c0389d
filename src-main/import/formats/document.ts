import type { z } from 'zod';
import { InputError } from '../../../src-engine/input-error.ts';
import { formatPath } from '../../../src-engine/scenario/validate.ts';
import { lineFault } from '../notes.ts';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const fault = 'JSON is damaged or cut off: export it again';
    throw position
      ? lineFault(text.slice(0, Number(position)).split('\n').length, `the ${fault}`)
      : new InputError(`The ${fault}.`);
  }
}

/** The part of a document that `schema` describes, or an error that names its first fault. */
export function shaped<Schema extends z.ZodType>(schema: Schema, document: unknown): z.output<Schema> {
  const parsed = schema.safeParse(document);
  if (parsed.success) return parsed.data;
  const [{ path }] = parsed.error.issues;
  throw new InputError(`The file's ${formatPath(path) || 'content'} is missing or malformed: export it again.`);
}
