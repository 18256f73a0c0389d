import { expect, test } from 'vitest';
import { network, poisson, poissonLoss } from '../../engine/satellite/scenarios.ts';
import { headroom } from '../../support/cli.ts';
import { folderWith } from '../../support/session.ts';

function simulate(...flags) {
  const classes = [poisson('real-time', 0.35), poisson('data', 0.1)];
  const scenario = network({ scheduler: 'threshold', threshold: 1 }, classes);
  const folder = folderWith({ 'network.json': scenario });
  return headroom(folder, 'simulate', 'network.json', '--duration', '20000 s', ...flags);
}

test('simulate gives a satellite network the same answer as JSON and as a table, on any number of workers', async () => {
  const { loss } = JSON.parse((await simulate('--json', '--workers', '1')).stdout);
  expect(loss.value).toBeCloseTo(poissonLoss(0.35, 1), 2);
  const { stdout } = await simulate('--workers', '2');
  expect(stdout).toContain(`With 20 terminals (56.3% load), real-time loss is ${loss.value.toFixed(3)}, over`);
  expect(stdout).toMatch(/Mean data delay .* s │ [\d.]+ to [\d.]+ s/);
});

test('simulate refuses the rare-event method for a satellite network', async () => {
  const { status, stderr } = await simulate('--method', 'rare');
  expect([status, stderr]).toEqual([2, expect.stringContaining('only plain simulation')]);
});
