// Runs every benchmark, or those whose file names contain an argument. Exits 1 if a figure misses its target.
import { readdirSync } from 'node:fs';
import os from 'node:os';
import type { Benchmark, Figure } from './harness.ts';

function report({ name, value, unit = '×', atLeast, atMost, detail }: Figure): boolean {
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const target = [atLeast !== undefined && `at least ${atLeast}`, atMost !== undefined && `at most ${atMost}`];
  const notes = [...target, detail].filter(Boolean).join('; ');
  console.log(`  ${met ? 'ok  ' : 'MISS'} ${name}: ${Number(value.toPrecision(3))} ${unit} (${notes})`);
  return met;
}

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.ts'))
  .filter((file) => wanted.length === 0 || wanted.some((word) => file.includes(word)));

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}`);
for (const file of files) {
  console.log(file.replace('.bench.ts', ''));
  const benchmark: Benchmark = (await import(`./${file}`)).default;
  for await (const figure of benchmark()) {
    if ('install' in figure) console.log(`  --   ${figure.name}: the peer is not installed (${figure.install})`);
    else if (!report(figure)) process.exitCode = 1;
  }
}
