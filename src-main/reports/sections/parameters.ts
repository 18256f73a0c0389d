import { formatNumber, formatRate, formatSize, formatTime } from '../../../src-engine/scenario/format.ts';
import type { FieldSchema } from '../../../src-engine/scenario/field-path.ts';
import { isRecord } from '../../../src-engine/scenario/parse.ts';

const FORMATS = { rate: formatRate, size: formatSize, time: formatTime };
const LONGEST_LIST = 12;

function describe(value: unknown, schema: FieldSchema = {}): string {
  if (typeof value === 'number')
    return (schema.dimensions?.length ? FORMATS[schema.dimensions[0]] : formatNumber)(value, 5);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) {
    if (value.flat().length > LONGEST_LIST) return `${value.length} entries: see the scenario below`;
    return value.map((item) => describe(item, schema.items)).join(typeof value[0] === 'object' ? '; ' : ', ') || 'none';
  }
  if (!isRecord(value)) return String(value);
  return Object.entries(value)
    .map(([key, item]) => (key === 'type' ? describe(item) : `${key} ${describe(item, schema.properties?.[key])}`))
    .join(', ');
}

/** An object's parameters by their titles, with quantities as the user typed them. */
export function parameterRows(values: object, { properties = {} }: FieldSchema): [string, string][] {
  return Object.entries(values).flatMap(([key, value]): [string, string][] => {
    const field = properties[key];
    if (!field || 'const' in field) return [];
    // A list carries no unit, so its help says what the numbers are.
    const help = Array.isArray(value) && field.description ? `\n${field.description}` : '';
    return [[field.title ?? key, describe(value, field) + help]];
  });
}
