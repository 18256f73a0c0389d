import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, createReadStream, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import Papa from 'papaparse';
import { traceOptionsSchema } from '../src-engine/scenario/trace-options.ts';
import { noSeries } from '../src-engine/tasks.ts';
import { importTasks } from '../src-main/import/tasks.ts';
import { ethernet, ipv4, pcapHeader, pcapRecord } from '../test/main/import/synthetic-captures.ts';
import { bestSeconds, type Benchmark, type Figure, type MissingPeer } from './harness.ts';

const BATCH = 10_000;
const SNAP_BYTES = 96;
const RECORD_BYTES = 16 + SNAP_BYTES;
const CSV_ROWS = 1_000_000;

const seconds = (...timings: number[]) => timings.map((each) => `${each.toPrecision(3)} s`).join(' against ');

/** Headers of synthetic UDP packets, 10,000 a second. */
function writeCapture(file: string, packets: number): string {
  const data = Buffer.concat([ethernet(ipv4())], SNAP_BYTES);
  const second = Buffer.concat(
    Array.from({ length: BATCH }, (_, i) => pcapRecord({ ticks: 100 * i, wire: 100 + ((i * 7919) % 1400), data })),
  );
  writeFileSync(file, pcapHeader());
  for (let batch = 0; batch < packets / BATCH; batch++) {
    for (let i = 0; i < BATCH; i++) second.writeUInt32LE(1.7e9 + batch, i * RECORD_BYTES);
    appendFileSync(file, second);
  }
  return file;
}

/** A monitor's synthetic export: a date and two rates for each second. */
function writeTable(file: string, rows: number, quote = ''): string {
  const rate = (row: number, factor: number) => (((row * factor) % 999_983) / 100).toFixed(2);
  const cells = (row: number) => [new Date(1.7e12 + 1000 * row).toISOString(), rate(row, 7919), rate(row, 104_729)];
  const line = (row: number) => `${quote}${cells(row).join(`${quote},${quote}`)}${quote}\n`;
  writeFileSync(file, `Time,In (kbit/s),Out (kbit/s)\n${Array.from({ length: rows }, (_, row) => line(row)).join('')}`);
  return file;
}

function importing(file: string, options: object) {
  const request = { path: file, options: traceOptionsSchema.parse(options) };
  return () => importTasks.importTrace(request, { series: noSeries, progress() {} });
}

const parsing = (file: string) => () =>
  new Promise((complete) => Papa.parse(createReadStream(file, 'utf8'), { chunk() {}, complete }));

/** Each one's best time, taking turns so that a busy spell hits all alike. */
async function bestOfEach(...works: (() => unknown)[]): Promise<number[]> {
  const best = works.map(() => Infinity);
  for (let round = 0; round < 4; round++) {
    for (const [i, work] of works.entries()) best[i] = Math.min(best[i], await bestSeconds(work, 1));
  }
  return best;
}

async function* captures(folder: string): AsyncGenerator<Figure | MissingPeer> {
  const file = writeCapture(path.join(folder, 'small.pcap'), 300_000);
  const tenfold = writeCapture(path.join(folder, 'large.pcap'), 3_000_000);
  const [small, large] = await bestOfEach(...[file, tenfold].map((each) => importing(each, { slot: '10 ms' })));
  const started = performance.now();
  const tshark = spawnSync('tshark', ['-n', '-r', file, '-T', 'fields', '-e', 'frame.time_epoch', '-e', 'frame.len'], {
    stdio: 'ignore',
  });
  const peer = (performance.now() - started) / 1000;
  const name = 'A capture of 300,000 packets: speed over tshark';
  yield tshark.status === 0
    ? { name, value: peer / small, atLeast: 20, detail: seconds(small, peer) }
    : { name, install: 'apt-get install tshark' };
  yield { name: 'Ten times the packets: time', value: large / small, atMost: 11, detail: seconds(large, small) };
}

async function* tables(folder: string): AsyncGenerator<Figure> {
  const file = writeTable(path.join(folder, 'large.csv'), CSV_ROWS);
  const tenth = writeTable(path.join(folder, 'small.csv'), CSV_ROWS / 10);
  const importTenth = importing(tenth, { column: 2 });
  const [peer, large, tenSmall] = await bestOfEach(
    parsing(file),
    importing(file, { column: 2 }),
    // Ten in a row: the best single one is too short to meet its share of garbage collection.
    async () => {
      for (let i = 0; i < 10; i++) await importTenth();
    },
  );
  const small = tenSmall / 10;
  yield {
    name: 'A CSV of a million dated rows: time over papaparse alone',
    value: large / peer,
    atMost: 1.5,
    detail: seconds(large, peer),
  };
  yield { name: 'Ten times the rows: time', value: large / small, atMost: 11, detail: seconds(large, small) };

  const quoted = writeTable(file, CSV_ROWS, '"');
  const [theirs, ours] = await bestOfEach(parsing(quoted), importing(quoted, { column: 2 }));
  const name = 'The same CSV with every cell quoted: time over papaparse alone';
  yield { name, value: ours / theirs, atMost: 1.5, detail: seconds(ours, theirs) };
}

/** In a process of its own, so that the peak is the import's. */
function memory(folder: string): Figure {
  const file = writeCapture(path.join(folder, 'large.pcap'), 1e9 / RECORD_BYTES);
  const script = `const { importTasks } = await import(process.argv[1]);
    await importTasks.importTrace({ path: process.argv[2], options: { slot: 0.001 } }, { progress() {} });
    console.log((await import('${new URL('peak-memory.ts', import.meta.url)}')).peakKilobytes());`;
  const tasks = import.meta.resolve('../src-main/import/tasks.ts');
  const peakKiB = Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', script, tasks, file], { encoding: 'utf8' }),
  );
  const detail = `${(statSync(file).size / 1e9).toFixed(2)} GB in slots of 1 ms`;
  return { name: 'A 1 GB capture: peak memory', value: (peakKiB * 1024) / 1e6, unit: 'MB', atMost: 300, detail };
}

const benchmark: Benchmark = async function* () {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'headroom-bench-'));
  try {
    // First, since a child's peak starts from its parent's size.
    yield memory(folder);
    yield* captures(folder);
    yield* tables(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
};

export default benchmark;
