import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { replaceFile } from '../../../src-main/replace-file.ts';
import { writeTraffic } from '../../../src-main/export/traffic.ts';
import { generateOptionsSchema } from '../../../src-engine/generate/options.ts';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { headroom } from '../../support/cli.ts';
import { scratchFolder, VOICE_TRUNK } from '../../support/session.ts';

const CONSTANT = { model: 'constant', rate: '8 kb/s' };
const POISSON = { model: 'poisson', packet: '100 B', rate: 200, batch: 2 };
const RECORDED = { slotSeconds: 1, bits: Float64Array.of(5, 7, 9) };

const documentOf = (...sources) => ({ ...VOICE_TRUNK, classes: sources.map((source) => ({ source })) });

function generate(sources, flags, file = path.join(scratchFolder(), 'out')) {
  const input = { scenario: parseScenario(documentOf(...sources)), options: generateOptionsSchema.parse(flags), file };
  return replaceFile(file, async (partial) =>
    writeTraffic({ ...input, partial }, { series: () => RECORDED, progress() {} }),
  );
}

const rowsOf = (text, separator = ',') =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(separator).map(Number));
const read = ({ file }) => rowsOf(readFileSync(file, 'utf8')).slice(1);

test('the command writes a header, then each slot', async () => {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, 'a.json'), JSON.stringify(documentOf(CONSTANT)));
  const run = (...flags) => headroom(folder, 'generate', 'a.json', '--slot', '100 ms', ...flags);
  const [done, refused] = await Promise.all([
    run('--slots', '4', '--out', 'a.csv', '--json'),
    run('--slots', '0', '--out', 'b.csv'),
  ]);
  expect(JSON.parse(done.stdout)).toMatchObject({ totalBits: 3200, meanRate: 8000, packets: null });
  expect(readFileSync(path.join(folder, 'a.csv'), 'utf8')).toBe('time,bits\n0,800\n0.1,800\n0.2,800\n0.3,800\n');
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('--slots: must be at least 1') });
});

test('a fluid is cut into a packet each time that much has built up', async () => {
  const fast = { model: 'constant', rate: '20 kb/s' };
  const rows = read(await generate([CONSTANT, fast], { format: 'packets', slots: 1, slot: 1, packet: '500 B' }));
  const times = [0.2, 0.4, 0.5, 0.6, 0.8, 1, 1];
  expect(rows).toEqual(times.map((time) => [expect.closeTo(time, 8), 4000]));
});

test('one seed gives the same traffic as slots and as packets', async () => {
  const options = { slots: 300, slot: 0.1, seed: 7 };
  const counted = new Array(300).fill(0);
  for (const [time, bits] of read(await generate([POISSON, POISSON], { ...options, format: 'packets' }))) {
    counted[Math.floor(time * 10)] += bits;
  }
  expect(read(await generate([POISSON, POISSON], options)).map(([, bits]) => bits)).toEqual(counted);
});

test('one trace is played from its start, and says when it repeats', async () => {
  const result = await generate([{ model: 'trace', file: 'any' }], { slots: 4, slot: 1 });
  expect(read(result).map(([, bits]) => bits)).toEqual([5, 7, 9, 5]);
  expect(result.warnings).toEqual([expect.stringContaining('repeats')]);
});

const hasTshark = spawnSync('tshark', ['--version']).status === 0;

test.runIf(hasTshark)("tshark reads a capture's times, lengths and checksums", async () => {
  const options = { slots: 2, slot: 1, packet: '250 B' };
  const { file } = await generate([POISSON, CONSTANT], { ...options, format: 'pcap' });
  const fields = ['frame.time_epoch', 'frame.len', 'ip.checksum.status'].flatMap((field) => ['-e', field]);
  const { stdout } = spawnSync('tshark', ['-r', file, '-o', 'ip.check_checksum:TRUE', '-T', 'fields', ...fields]);
  const packets = read(await generate([POISSON, CONSTANT], { ...options, format: 'packets' }));
  expect(rowsOf(String(stdout), '\t')).toEqual(packets.map(([time, bits]) => [expect.closeTo(time, 8), bits / 8, 1]));
});

test.each([
  [{ model: 'fgn', slot: 1, mean: 9, std: 1, hurst: 0.8 }, { slots: 5e6, slot: 1 }, /at most 4,194,304/],
  [{ ...POISSON, packet: '1 b' }, { slots: 1, slot: 1, format: 'pcap' }, /classes\[0\].source.packet: .*whole bytes/],
  [VOICE_TRUNK.classes[0].source, { slots: 1e8, slot: 300 }, /slots: would take about/],
  [POISSON, { slots: 1e9, slot: 1 }, /slots: would take about/],
])('a failure leaves the earlier file whole, and nothing beside it (%#)', async (source, options, message) => {
  const folder = scratchFolder();
  const file = path.join(folder, 'out.csv');
  writeFileSync(file, 'earlier');
  await expect(generate([source], options, file)).rejects.toThrow(message);
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['out.csv'], 'earlier']);
});
