import type { z } from 'zod';
import { InputError, type Problem } from '../../src-engine/input-error.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import { valueAt, withValue, type Form, type Path } from './form.ts';

/** The faults that `check` throws. */
export function problemsOf(check: () => unknown): Problem[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

/** A form for options that belong to no scenario, checked as they are typed. */
export class LocalForm<Schema extends z.ZodType> implements Form {
  document: z.input<Schema>;
  readonly problems: Problem[];

  constructor(schema: Schema, initial: z.input<Schema>) {
    this.document = $state.raw(initial);
    this.problems = $derived(problemsOf(() => validate(schema, this.document)));
  }

  get(path: Path): unknown {
    return valueAt(this.document, path);
  }

  set(path: Path, value: unknown): void {
    this.document = withValue(this.document, path, value);
  }
}
