import type { Problem } from '../../src-engine/input-error.ts';
import type { FieldSchema, Path } from '../../src-engine/scenario/field-path.ts';
import { formatPath } from '../../src-engine/scenario/validate.ts';

export * from '../../src-engine/scenario/field-path.ts';

/** A document that fields edit by path. Setting `undefined` removes the field. */
export interface Form {
  get(path: Path): unknown;
  set(path: Path, value: unknown): void;
  readonly problems: Problem[];
}

export interface FieldProps {
  form: Form;
  path: Path;
  schema: FieldSchema;
}

/** The fault in this field, or with `within` in any part of it. */
export function problemAt(form: Form, path: Path, within = false): string | undefined {
  const name = formatPath(path);
  const isInside = (other: string) => other.startsWith(`${name}.`) || other.startsWith(`${name}[`);
  const message = form.problems.find((problem) => problem.path === name || (within && isInside(problem.path)))?.message;
  return message && message[0].toUpperCase() + message.slice(1);
}

/** Text that is a plain number is stored as one; anything else is stored as typed. */
export function fromText(text: string): number | string | undefined {
  if (text.trim() === '') return undefined;
  return /^\s*-?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?\s*$/i.test(text) ? Number(text) : text;
}

export function toText(value: unknown): string {
  if (typeof value === 'number' && value !== 0 && Math.abs(value) < 1e-3) return value.toExponential();
  return value === undefined ? '' : String(value);
}
