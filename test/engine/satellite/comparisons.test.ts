import { expect, onTestFinished, test, vi } from 'vitest';
import { sweepLoad } from '../../../src-engine/satellite/load-sweep.ts';
import { findMostTerminals } from '../../../src-engine/satellite/most-terminals.ts';
import { expectAgrees } from '../simulation/agreement.ts';
import { network, options, poisson, poissonLoss, workers } from './scenarios.ts';

const threshold = { scheduler: 'threshold', requests: 'pre-assigned' };
const pooled = { scheduler: 'pooled', requests: 'pre-assigned' };
const piggyback = { scheduler: 'pooled', requests: 'piggyback' };

test('a sweep raises the terminals to full load, and says why it leaves a variant out', async () => {
  const scenario = network({ freeAssignment: false }, [poisson('real-time', 0.8)]);
  const sweep = await sweepLoad(scenario, { ...options, variants: [pooled, piggyback] }, workers);
  const { points } = sweep.curves[0];
  expect(points.map(({ terminals }) => terminals)).toEqual([4, 10, 16, 19, 20]);
  for (const { terminals, loss } of points.slice(1)) {
    expectAgrees(loss, poissonLoss(0.8 * terminals, 16), 1);
  }
  expect(sweep.curves[1]).toMatchObject({ points: [], notApplicable: expect.stringMatching(/freeAssignment/) });
}, 60_000);

test('the most terminals for a loss target are those of the Poisson formula', async () => {
  expect(poissonLoss(0.8 * 11, 16)).toBeLessThan(0.0025);
  expect(poissonLoss(0.8 * 12, 16)).toBeGreaterThan(0.0025);
  const scenario = network({}, [poisson('real-time', 0.8)], { loss: 0.0025 });
  const { limits } = await findMostTerminals(scenario, { ...options, variants: [pooled, threshold] }, workers);
  expect(limits).toMatchObject([
    { terminals: 11, tooMany: 12, limitedBy: 'loss' },
    { terminals: 0, tooMany: 1, limitedBy: 'loss', result: null },
  ]);
}, 60_000);

test('the most terminals for a delay target are those of the slotted M/D/1 queue', async () => {
  // Three frames for the grant, 1 / 2(1 − ρ) in the queue, the slot and the round trip: 7.75 at ρ = 0.6, 9 at 0.8.
  const oneSlot = { slotsPerFrame: 1, carriers: 1, freeAssignment: false };
  const scenario = network(oneSlot, [poisson('data', 0.2)], { delay: 8.3 });
  const { limits } = await findMostTerminals(scenario, { ...options, variants: [pooled] }, workers);
  expect(limits).toMatchObject([{ terminals: 3, tooMany: 4, limitedBy: 'delay' }]);
}, 60_000);

test('when time runs out, every variant has had its first steps', async () => {
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  // Each step takes a second, and the first variant alone would take four.
  const scenario = network({}, [poisson('real-time', 0.8)], { loss: 0.02 });
  const search = { ...options, maxSeconds: 3.5, variants: [threshold, pooled] };
  const { limits } = await findMostTerminals(scenario, search, workers, () => (now += 1000));
  expect(limits[1].terminals).toBeGreaterThanOrEqual(10);
  expect(now).toBe(4000);
});
