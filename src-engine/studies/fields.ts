import { defaultClassName } from '../scenario/class-index.ts';
import { fieldSchema, valueAt, type FieldSchema, type Path } from '../scenario/field-path.ts';
import { isRecord } from '../scenario/parse.ts';
import { linkScenarioSchema, satelliteScenarioSchema, type ScenarioDocument } from '../scenario/schema.ts';
import { traceOptionFields } from '../scenario/trace-options.ts';
import { formatPath } from '../scenario/validate.ts';
import { lazy } from '../sources/lazy.ts';

/** A part of one scenario, which a study may vary. */
export interface ScenarioField {
  /** Such as `classes[0].count`. */
  field: string;
  path: Path;
  /** Such as "Voice: Sources". */
  label: string;
  schema: FieldSchema;
  /** One value rather than a group or a list. */
  isSingle: boolean;
}

const linkFields = lazy(() => fieldSchema(linkScenarioSchema));
const satelliteFields = lazy(() => fieldSchema(satelliteScenarioSchema));
const DESCRIPTIVE = new Set(['$schema', 'format', 'name', 'notes']);
const SECTIONS = ['link', 'satellite', 'classes', 'target'];

/** Of a union, the member that `value` is: a source by its model, a marginal by its type. */
function memberFor(schema: FieldSchema, value: unknown): FieldSchema {
  const matches = ({ properties = {} }: FieldSchema) =>
    Object.entries(properties).every(
      ([key, field]) => field.const === undefined || field.const === valueAt(value, [key]),
    );
  return schema.oneOf?.find(matches) ?? schema;
}

function partsOf(schema: FieldSchema, value: unknown): [key: string | number, schema: FieldSchema][] {
  if (Array.isArray(value)) return value.map((_, index) => [index, schema.items ?? {}]);
  // A trace is read once, when it is imported.
  const isFixed = (key: string) =>
    valueAt(value, ['model']) === 'trace' && (key === 'file' || key in traceOptionFields);
  return Object.entries(memberFor(schema, value).properties ?? {}).filter(
    ([key, part]) => !DESCRIPTIVE.has(key) && part.const === undefined && !isFixed(key),
  );
}

const capitalised = (key: string) => key[0].toUpperCase() + key.slice(1);

/** The titles of the part at `key`, given those of the group at `path`. A section's own title, and "Source", go unsaid. */
function titlesOfPart(
  path: Path,
  titles: string[],
  key: string | number,
  schema: FieldSchema,
  part: unknown,
): string[] {
  const above = titles.slice(0, -1);
  if (typeof key === 'number') {
    const isClass = path.length === 1 && path[0] === 'classes';
    return isClass
      ? [String(valueAt(part, ['name']) || defaultClassName(key))]
      : [...above, `${titles.at(-1)} ${key + 1}`];
  }
  const title = schema.title ?? capitalised(key);
  if (path[0] === 'target') return ['Target', title];
  return [...(path.length === 1 || path.at(-1) === 'source' ? above : titles), title];
}

function* walk(declared: FieldSchema, value: unknown, path: Path, titles: string[]): Generator<ScenarioField> {
  const isGroup = isRecord(value) || Array.isArray(value) || declared.type === 'object' || declared.type === 'array';
  yield { field: formatPath(path), path, label: titles.join(': '), schema: declared, isSingle: !isGroup };
  for (const [key, schema] of partsOf(declared, value)) {
    const part = valueAt(value, [key]);
    yield* walk(schema, part, [...path, key], titlesOfPart(path, titles, key, schema, part));
  }
}

/** Every field that the scenario has or could have, from the declarations that its forms are built from. */
export function fieldsOf(document: ScenarioDocument): ScenarioField[] {
  const { properties = {} } = 'satellite' in document ? satelliteFields() : linkFields();
  return SECTIONS.filter((key) => key in properties).flatMap((key) => [
    ...walk(properties[key], valueAt(document, [key]), [key], [capitalised(key)]),
  ]);
}
