import { expect, test } from 'vitest';
import { headroom } from '../../support/cli.ts';
import { folderWith, VOICE_TRUNK } from '../../support/session.ts';

const TRUNK = { ...VOICE_TRUNK, link: { capacity: '4 Mb/s', buffer: '100 kb' } };
const run = (...flags) => headroom(folderWith({ 'trunk.json': TRUNK }), 'dimension', 'trunk.json', ...flags);

test('finds a capacity just above the exact 3.198 Mb/s', async () => {
  const { status, stdout } = await run('--json', '--workers', '1');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).safeCapacity).toBeGreaterThanOrEqual(3.198e6);
  expect(JSON.parse(stdout).safeCapacity).toBeLessThan(3.23e6);
});

test.each([
  [['--find', 'sources', '--class', 'Video'], /Video.*Voice/],
  [['--find', 'buffer'], /capacity, sources/],
  [['--duration', '1 s'], /--duration: does not apply/],
])('refuses %j', async (flags, message) => {
  expect(await run(...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
