import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { headroom } from '../support/cli.ts';

const folder = mkdtempSync(path.join(os.tmpdir(), 'headroom-dimension-'));
const source = { model: 'on-off', peak: '64 kb/s', meanOn: '352 ms', meanOff: '650 ms' };
const scenario = {
  link: { capacity: '4 Mb/s', buffer: '100 kb' },
  target: { overflow: 1e-6 },
  classes: [{ name: 'Voice', count: 100, source }],
};
writeFileSync(path.join(folder, 'trunk.json'), JSON.stringify(scenario));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...flags) => headroom(folder, 'dimension', 'trunk.json', ...flags);

test('finds a capacity just above the exact 3.198 Mb/s', { timeout: 60_000 }, async () => {
  const { status, stdout } = await run('--json', '--workers', '1');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).safeCapacity).toBeGreaterThanOrEqual(3.198e6);
  expect(JSON.parse(stdout).safeCapacity).toBeLessThan(3.23e6);
});

test.each([
  [['--find', 'sources', '--class', 'Video'], /Video.*Voice/],
  [['--find', 'buffer'], /capacity, sources/],
  [['--duration', '1 s'], /--duration: does not apply/],
])('refuses %j', { timeout: 60_000 }, async (flags, message) => {
  expect(await run(...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
