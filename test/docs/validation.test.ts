import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pointTasks } from '../../src-engine/studies/tasks.ts';
import { inlineWorkers } from '../../src-engine/tasks.ts';
import { withTable } from '../../validation/table.ts';
import { PAGE, TABLES } from '../../validation/tables.ts';

const page = readFileSync(PAGE, 'utf8');

test.each(TABLES.filter(({ by }) => by === 'analysis'))(
  'the table $name is current, or else run `npm run validate`',
  async (table) => {
    expect(withTable(page, table, await table.cells(inlineWorkers(pointTasks)))).toBe(page);
  },
);

test('the page holds every table, and no other', () => {
  const filled = [...page.matchAll(/<!-- (\S+) -->\n\|/g)].map(([, name]) => name);
  expect(filled).toEqual(TABLES.map(({ name }) => name));
});
