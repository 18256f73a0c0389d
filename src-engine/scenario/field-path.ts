import { z } from 'zod';
import type { Range } from './fields.ts';
import type { Dimension } from './units.ts';

export type Path = (string | number)[];

/** A parameter's declaration, as JSON Schema with the meta that fields.ts adds. */
export interface FieldSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: string[];
  dimensions?: Dimension[];
  integer?: boolean;
  range?: Range;
  /** Names an editor in the window's widgets.ts. */
  widget?: string;
  properties?: Record<string, FieldSchema>;
  required?: string[];
  items?: FieldSchema;
  oneOf?: FieldSchema[];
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
