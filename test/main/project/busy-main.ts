// Edits, imports and runs without pause until it is killed, printing each change once main has acknowledged it.
import { writeSync } from 'node:fs';
import path from 'node:path';
import { forkChild } from '../../../src-main/compute/fork.ts';
import { Session } from '../../../src-main/session.ts';

const [file, traceFile, round] = process.argv.slice(2);
const folder = path.dirname(file);
const say = (fact) => writeSync(1, `${JSON.stringify(fact)}\n`);
const session = new Session({ spawn: forkChild(), folders: { projects: folder, settings: folder }, cores: 1 });
await session.call('project.open', { path: file });
const [{ id, document }] = await session.call('scenarios.list');
const pause = () => new Promise(setImmediate);
const series = { slotSeconds: 1, bits: new Float64Array(20_000).fill(8) };

async function edit() {
  for (let count = Number(round) * 1e6; ; count++) {
    await session.call('scenarios.save', { id, document: { ...document, notes: String(count) } });
    say({ edit: count });
    if (count % 5 === 0) say({ trace: session.project.traces.add(`stored ${count}`, series, []).name });
    await pause();
  }
}

async function importTraces() {
  for (;;) {
    const { name } = await session.call('traces.import', { path: traceFile, options: { slot: 1, unit: 'B' } });
    say({ trace: name, imported: true });
  }
}

async function startRun() {
  say({
    run: (await session.call('runs.start', { scenarioId: id, kind: 'simulation', options: { duration: 20 } })).id,
  });
}

session.subscribe(({ run }) => {
  if (run?.status !== 'done') return;
  say({ done: run.id });
  void startRun();
});
await Promise.all([edit(), importTraces(), startRun()]);
