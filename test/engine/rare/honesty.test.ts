import { describe, expect, test } from 'vitest';
import { normalCdf } from '../../../src-engine/numerics/normal.ts';
import { estimateRare, rareCurve } from '../../../src-engine/simulation/rare/estimate.ts';
import { Evidence } from '../../../src-engine/simulation/rare/evidence.ts';
import { rareTasks } from '../../../src-engine/simulation/rare/tasks.ts';
import { inlineWorkers, noSeries } from '../../../src-engine/tasks.ts';
import { solved, videophone, voice } from '../links.ts';
import { frames, link } from './known-cases.ts';

const workers = inlineWorkers(rareTasks);
const estimate = (scenario, options = {}, on = workers) =>
  estimateRare(scenario, scenario.link.capacity, { seed: 1, precision: 0.3, maxSeconds: Infinity, ...options }, on);
const tenVoices = link(400_000, 250_000, [[10, voice]]);

test('one seed gives one result on any number of workers, and another seed another', async () => {
  const scenario = link(70e6, 1e5, [
    [10, videophone],
    [100, voice],
  ]);
  const alone = await estimate(scenario);
  expect(await estimate(scenario, {}, inlineWorkers(rareTasks, noSeries, 5))).toEqual(alone);
  expect((await estimate(scenario, { seed: 2 })).overflow.value).not.toBe(alone.overflow.value);
});

test.each([
  [/as bursts/, link(70e6, 1e6, [[10, videophone, { emission: 'burst' }]])],
  [
    /neither a Markov nor a Gaussian/,
    link(1e6, 1e5, [[10, { ...voice, model: 'pareto-on-off', onShape: 1.5, offShape: 1.5 }]]),
  ],
  [/overloaded/, link(200_000, 1e5, [[10, voice]])],
  [/common/, link(230_000, 1e5, [[10, voice]])],
  [/bunching/, link(4.5e6, 12_800, [[100, { ...voice, packet: 1280 }]])],
  [/too long/, link(1.0001e6, 1e8, [[1, { model: 'poisson', packet: 1000, rate: 1000 }]])],
  [/too long/, link(1.1e6, 1e5, [[1, { model: 'ar1', slot: 1, mean: 1e6, std: 10, correlation: 1 - 1e-12 }]])],
])('declines with the reason %s', async (reason, scenario) => {
  expect((await estimate(scenario)).notApplicable).toMatch(reason);
});

test('a class of no sources is no obstacle', async () => {
  const scenario = link(400_000, 250_000, [
    [10, voice],
    [0, videophone, { emission: 'burst' }],
  ]);
  expect(await estimate(scenario)).toEqual(await estimate(tenVoices));
});

test('at the peak rate nothing can overflow', async () => {
  expect((await estimate(link(640_000, 0, [[10, voice]]))).overflow).toEqual({ value: null, low: 0, high: 0 });
});

test('a vanishing probability gets a true bound, with no paths drawn', async () => {
  const scenario = link(6e6, 1e5, [[100, voice]]);
  const result = await estimate(scenario);
  expect(result).toMatchObject({ paths: 0, converged: true, overflow: { value: null } });
  expect(result.overflow.high).toBeLessThan(1e-40);
  expect(result.overflow.high).toBeGreaterThan(solved(scenario));
  expect(result.loss.high).toBeGreaterThan(solved(scenario, 'loss'));
});

test('a heavy tail is never said to be rarer than its own largest frames', async () => {
  const marginal = { type: 'lognormal', mean: 10, std: 5 };
  const { overflow } = await estimate(link(3500, 0, [[200, { model: 'dar1', ...frames, correlation: 0, marginal }]]));
  // Half the time the others send their mean or more, and then one frame of 1,520 overflows.
  const sigma = Math.sqrt(Math.log(1.25));
  const oneFrame = 100 * normalCdf(-(Math.log(1520 / 10) + sigma ** 2 / 2) / sigma);
  expect(overflow.value).toBeNull();
  expect(overflow.high).toBeGreaterThan(oneFrame);
  expect(overflow.high).toBeLessThan(1e-9);
});

test('a run with no time gives only a bound, and says so', async () => {
  const { overflow, converged, warnings } = await estimate(tenVoices, { maxSeconds: 0 });
  expect(converged).toBe(false);
  expect(overflow.low).toBe(0);
  expect(overflow.high).toBeGreaterThan(solved(tenVoices));
  expect(warnings).toEqual([expect.stringMatching(/degenerate/)]);
});

test('the curve gives each buffer its own estimate, and leaves out common ones', async () => {
  const curve = await rareCurve(tenVoices, 400_000, [0, 100_000, 400_000], { seed: 1, maxSeconds: Infinity }, workers);
  expect(curve.map(({ buffer }) => buffer)).toEqual([100_000, 400_000]);
  for (const { buffer, overflow } of curve) {
    expect(Math.abs(Math.log(overflow.value / solved(link(400_000, buffer, [[10, voice]]))))).toBeLessThan(0.6);
  }
});

describe('degenerate weights', () => {
  function evidenceOf(weights) {
    const evidence = new Evidence({
      exponent: 20,
      groupSize: 1,
      bounds: { overflow: 1e-7, loss: 1e-6 },
      unresolved: 0,
    });
    for (const weight of weights) evidence.add({ overflow: weight, loss: weight });
    return evidence;
  }
  const even = Array.from({ length: 1000 }, (_, i) => (i % 2) / 10);

  test('even weights are believed', () => {
    expect(evidenceOf(even).estimate('overflow').high / (0.05 * Math.exp(-20))).toBeCloseTo(1.064, 2);
  });

  test.each([
    ['one path that outweighs hundreds', [...even, 20]],
    ['too few paths', even.slice(0, 60).map((weight) => 10 * weight)],
    ['even weights far below what one path could weigh', even.map((weight) => weight / 1000)],
  ])('%s: only the bound is given', (_, weights) => {
    expect(evidenceOf(weights).estimate('overflow')).toMatchObject({ low: 0, high: 1e-7 });
  });

  test('are noticed for one DAR(1) source that can repeat a frame of any size', async () => {
    const source = { model: 'dar1', ...frames, correlation: 0.8, marginal: { type: 'gamma', shape: 4, rate: 0.4 } };
    const scenario = link(20, 2000, [[1, source]]);
    const plan = await workers.run('planRare', { scenario, capacityBps: 20, bufferBits: 2000 });
    const evidence = new Evidence(plan);
    for (const tally of await workers.run('drawRareGroups', { scenario, plan, seed: 1, first: 0, count: 150 }))
      evidence.add(tally);
    expect(evidence.isSound('overflow')).toBe(false);
  });
});
