import { cpSync } from 'node:fs';
import path from 'node:path';
import { headroom } from '../support/cli.ts';

/** In order: some read what an earlier one wrote. */
export const COMMANDS = [
  'analyze trunk.json --class Voice',
  'analyze video.json --audit',
  'simulate trunk.json --seed 3 --precision 0.2 --max-time 1h --workers 2 --method plain',
  'simulate video.json --duration 2000s',
  'simulate satellite.json --duration 200s',
  'dimension trunk.json --find sources --precision 0.3 --max-time 1h',
  'generate video.json --slots 3000 --slot 40ms --seed 1 --out video.csv',
  'trace video.csv --slot 40ms --unit b --column bits --kind amounts',
  'fit video.csv --model ar1',
  'analyze recorded.json',
  'sweep study.json --shard 1/1 --out shard.jsonl',
  'merge shard.jsonl --into merged.headroom',
  'report merged.headroom --out report.csv',
];

/** Each command's JSON, run on the inputs in `folder`. */
export async function runCommands(folder, commands) {
  cpSync(path.join(import.meta.dirname, 'inputs'), folder, { recursive: true });
  const outputs = {};
  for (const command of commands) {
    const { status, stdout, stderr } = await headroom(folder, ...command.split(' '), '--json');
    if (status !== 0) throw new Error(`headroom ${command}: ${stderr}`);
    outputs[command] = JSON.parse(stdout);
  }
  return outputs;
}

/** The fields of `promised` that `actual` lacks, or holds as another type. Added fields and corrected values are no break. */
export function brokenPromises(promised, actual, where = '') {
  const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
  if (actual === undefined || (promised !== null && typeOf(actual) !== typeOf(promised))) return [where];
  if (promised === null || typeof promised !== 'object') return [];
  if (Array.isArray(promised))
    return promised.length && actual.length ? brokenPromises(promised[0], actual[0], `${where}[0]`) : [];
  return Object.entries(promised).flatMap(([key, value]) => brokenPromises(value, actual[key], `${where}.${key}`));
}

/** All that a project holds, through the calls that the window makes. */
export async function contentsOf(session) {
  const scenarios = await session.call('scenarios.list');
  const traces = await session.call('traces.list');
  const summaries = await session.call('runs.list', {});
  const runs = await Promise.all(summaries.map(({ id }) => session.call('runs.get', { id })));
  return {
    scenarios,
    studies: (await Promise.all(scenarios.map(({ id }) => session.call('studies.list', { scenarioId: id })))).flat(),
    traces: traces.map((trace) => ({
      ...trace,
      totalBits: session.project.traces.series(trace.seriesId).bits.reduce((a, b) => a + b),
    })),
    // A fingerprint is worked out afresh by each release.
    runs: runs.map((run) => Object.fromEntries(Object.entries(run).filter(([key]) => key !== 'fingerprint'))),
  };
}
