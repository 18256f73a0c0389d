import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { marginals } from '../../src-engine/sources/marginals/registry.ts';
import { models } from '../../src-engine/sources/registry.ts';

const PAGE = fileURLToPath(new URL('../../docs/models.md', import.meta.url));
const TABLES = /(?<=<!-- prettier-ignore-start -->\n)[^]*(?=<!-- prettier-ignore-end -->)/;
const SIGNS = { above: '>', atLeast: '≥', below: '<', atMost: '≤' };

function takes(field) {
  const { widget, items, minItems, maxItems, properties, dimensions = [], range = {} } = field;
  if (widget === 'marginal') return '[a marginal](#marginals)';
  if (widget === 'matrix') return `up to ${maxItems} rows`;
  if (items) return `list of ${minItems === maxItems ? '' : 'up to '}${maxItems}: ${takes(items)}`;
  if (properties)
    return Object.keys(properties)
      .map((key) => `\`${key}\``)
      .join(', ');
  if (field.enum) return field.enum.map((option) => `\`${option}\``).join(', ');
  // Limits that only keep the arithmetic finite would be noise here.
  const limits = Object.entries(range)
    .filter(([, limit]) => Math.abs(limit) < 1e9)
    .map(([key, limit]) => (limit > 0 && limit < 1e-9 ? '> 0' : `${SIGNS[key]} ${limit}`));
  const plain = field.integer ? 'whole number' : field.range ? 'number' : 'text';
  return [dimensions.join(' or ') || plain, ...limits].join(', ');
}

function section(name, { title, summary, schema, presets = [] }) {
  const { properties, required } = z.toJSONSchema(schema, { io: 'input' });
  const rows = Object.entries(properties)
    .filter(([, field]) => !('const' in field))
    .map(([key, field]) => {
      const unset = field.default === undefined ? 'optional' : `${JSON.stringify(field.default)} unless set`;
      return `| \`${key}\` | ${takes(field)}${required.includes(key) ? '' : `; ${unset}`} | ${field.description} |`;
    });
  const origins = [...Map.groupBy(presets, ({ origin }) => origin)].map(
    ([origin, group]) => `${group.map((preset) => `_${preset.name}_`).join(', ')} (${origin.replace(/^An /, 'an ')})`,
  );
  const table = ['| Parameter | Takes | Meaning |', '|---|---|---|', ...rows].join('\n');
  return [`### ${title}: \`${name}\``, summary, table, ...(origins.length ? [`Presets: ${origins.join('; ')}.`] : [])];
}

test("the page's tables are those of the declarations", async () => {
  const tables = [
    '## Models',
    ...models.toSorted((a, b) => (a.name < b.name ? -1 : 1)).flatMap((model) => section(model.name, model)),
    '## Marginals',
    "A marginal names its `type`, and counts in its model's `unit`.",
    ...marginals.toSorted((a, b) => (a.type < b.type ? -1 : 1)).flatMap((each) => section(each.type, each)),
  ];
  const page = readFileSync(PAGE, 'utf8').replace(TABLES, () => `\n${tables.join('\n\n')}\n\n`);
  await expect(page).toMatchFileSnapshot(PAGE);
});
