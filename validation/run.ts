// Recomputes the tables of docs/validation.md: all of them, or those whose names start with the argument.
import { readFileSync, writeFileSync } from 'node:fs';
import { Compute } from '../src-main/compute/compute.ts';
import { forkChild } from '../src-main/compute/fork.ts';
import { withTable } from './table.ts';
import { PAGE, TABLES } from './tables.ts';

const chosen = TABLES.filter(({ name }) => name.startsWith(process.argv[2] ?? ''));
if (chosen.length === 0) {
  console.error(`No table's name starts so. The tables are ${TABLES.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}

const compute = new Compute(forkChild());
try {
  const workers = compute.workers('batch', new AbortController().signal);
  for (const table of chosen) {
    const startedMs = Date.now();
    const cells = await table.cells(workers);
    writeFileSync(PAGE, withTable(readFileSync(PAGE, 'utf8'), table, cells));
    console.log(`${table.name}: ${((Date.now() - startedMs) / 1000).toFixed(1)} s`);
  }
} finally {
  compute.close();
}
