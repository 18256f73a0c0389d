import { z } from 'zod';
import type { Problem } from '../../src-engine/input-error.ts';
import type { Dimension } from '../../src-engine/scenario/units.ts';
import { formatPath } from '../../src-engine/scenario/validate.ts';

export type Path = (string | number)[];

/** A document that fields edit by path. Setting `undefined` removes the field. */
export interface Form {
  get(path: Path): unknown;
  set(path: Path, value: unknown): void;
  readonly problems: Problem[];
}

/** A parameter's declaration, as JSON Schema with the meta that scenario/fields.ts adds. */
export interface FieldSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: string[];
  dimensions?: Dimension[];
  /** Names an editor in widgets.ts. */
  widget?: string;
  properties?: Record<string, FieldSchema>;
  required?: string[];
  items?: FieldSchema;
  oneOf?: FieldSchema[];
}

export interface FieldProps {
  form: Form;
  path: Path;
  schema: FieldSchema;
}

export function fieldSchema(schema: z.ZodType): FieldSchema {
  return z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as FieldSchema;
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);
}

/** A copy of `root` with one value changed; all else is shared, which makes undo cheap. */
export function withValue<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  if (key === undefined) return value as Root;
  const child = withValue(valueAt(root, [key]), rest, value);
  if (typeof key === 'number') {
    return (Array.isArray(root) ? root : []).toSpliced(key, 1, ...(child === undefined ? [] : [child])) as Root;
  }
  const entries = Object.entries({ ...root, [key]: child });
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined)) as Root;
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
