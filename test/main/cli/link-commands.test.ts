import path from 'node:path';
import { expect, test } from 'vitest';
import { headroom } from '../../support/cli.ts';
import { folderWith, scratchFolder, VOICE_TRUNK } from '../../support/session.ts';

test('analyze prints a sentence and a plain table, from a file that Notepad saved', async () => {
  const folder = folderWith({ 'trunk.json': Buffer.from(`\ufeff${JSON.stringify(VOICE_TRUNK)}`, 'utf16le') });
  const { status, stdout } = await headroom(folder, 'analyze', 'trunk.json');
  expect(status).toBe(0);
  // Anick, Mitra and Sondhi's solution needs 2.517 Mb/s.
  expect(stdout).toMatch(/^2\.52 Mb\/s /);
  expect(stdout).toMatch(/Peak +│ 6\.4 Mb\/s +│ 40 /);
  expect(stdout).not.toContain('\u001b');
});

test('a trace is read relative to its scenario, and replayed', async () => {
  const source = { model: 'trace', file: 'frames.txt', slot: '1 s', unit: 'b' };
  const scenario = { link: { capacity: 10, buffer: 5 }, target: { loss: 0.01 }, classes: [{ source }] };
  const folder = folderWith({ 'film.json': scenario, 'frames.txt': '10\n30\n0\n0\n' });
  const { stdout } = await headroom(scratchFolder(), 'analyze', path.join(folder, 'film.json'), '--json');
  // The second slot brings 30 bits: 10 leave, 5 wait and 15 are lost, of 40 offered.
  expect(JSON.parse(stdout).methods.exact.estimate).toBeCloseTo(15 / 40, 12);
});

test('simulate gives one result for a seed, on any number of workers', async () => {
  const folder = folderWith({ 'a.json': { ...VOICE_TRUNK, link: { capacity: '2.6 Mb/s', buffer: '100 kb' } } });
  const run = async (...flags) =>
    JSON.parse((await headroom(folder, 'simulate', 'a.json', '--json', '--max-time', '1 h', ...flags)).stdout);
  const [one, three, other] = await Promise.all([run('--workers', '1'), run('--workers', '3'), run('--seed', '2')]);
  expect(one.converged).toBe(true);
  expect(three).toEqual(one);
  expect(other.overflow.value).not.toBe(one.overflow.value);
});

test.for([
  [['analyze', 'missing.json'], /missing\.json doesn't exist/],
  [['analyze', 'broken.json'], /broken\.json is not valid JSON.*line 3/],
  [['analyze', 'negative.json'], /link\.capacity: must be above 0/],
  [['analyze', 'film.json'], /classes\[0\]\.source\.file: frames\.txt, line 3/],
  [['analyze', 'trunk.json', '--class', 'Video'], /no class is called "Video": use one of "Voice"/],
  [['simulate', 'trunk.json', '--max-time', '3 kB'], /--max-time: "3 kB" is a size/],
  [['simulate', 'trunk.json', '--workers', '0'], /--workers: must be at least 1/],
  [['serve', 'trunk.json'], /not a Headroom project/],
  [['analyse'], /unknown command/],
])('headroom %j exits 2 with the cause', async ([args, message]) => {
  const source = { model: 'trace', file: 'frames.txt', slot: 1, unit: 'B' };
  const folder = folderWith({
    'trunk.json': VOICE_TRUNK,
    'broken.json': '{\n"format": 1\n"name": "x"}',
    'negative.json': { ...VOICE_TRUNK, link: { capacity: -1, buffer: 1 } },
    'film.json': { ...VOICE_TRUNK, classes: [{ source }] },
    'frames.txt': '1\n2\nthree\n4\n5\n',
  });
  const { status, stdout, stderr } = await headroom(folder, ...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
