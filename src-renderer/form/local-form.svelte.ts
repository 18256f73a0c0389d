import type { z } from 'zod';
import type { Problem } from '../../src-engine/input-error.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import { checked, type Checked } from './checked.ts';
import { valueAt, withValue, type Form, type Path } from './form.ts';

/** A form for options that belong to no scenario, checked as they are typed. */
export class LocalForm<Schema extends z.ZodType> implements Form {
  document: z.input<Schema>;
  readonly #checked: Checked<z.output<Schema>>;

  constructor(schema: Schema, initial: z.input<Schema>) {
    this.document = $state.raw(initial);
    this.#checked = $derived(checked(() => validate(schema, this.document)));
  }

  get problems(): Problem[] {
    return this.#checked.problems;
  }

  /** In bare numbers; undefined while the form has a fault. */
  get value(): z.output<Schema> | undefined {
    return this.#checked.value;
  }

  get(path: Path): unknown {
    return valueAt(this.document, path);
  }

  set(path: Path, value: unknown): void {
    this.document = withValue(this.document, path, value);
  }
}
