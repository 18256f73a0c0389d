import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { normalCdf } from '../../../src-engine/numerics/normal.ts';
import { estimateRare } from '../../../src-engine/simulation/rare/estimate.ts';
import { simulate } from '../../../src-engine/simulation/simulate.ts';
import { simulationTasks } from '../../../src-engine/simulation/tasks.ts';
import { inlineWorkers } from '../../../src-engine/tasks.ts';
import { solved, voice } from '../links.ts';
import { frames, knownCases, link, measureOf, tes } from './known-cases.ts';

const workers = inlineWorkers(simulationTasks);
const estimate = (scenario, precision, seed = 1) =>
  estimateRare(scenario, scenario.link.capacity, { seed, precision, maxSeconds: Infinity }, workers);
const known = (value) => ({ low: value, value, high: value });

/** Within four standard errors of each other. */
function expectAgreement(first, second) {
  const error = ({ low, high }) => Math.log(high / low) / 2 / 1.96;
  expect(error(first)).toBeLessThan(0.25);
  expect(error(second)).toBeLessThan(0.25);
  expect(Math.abs(Math.log(first.value / second.value))).toBeLessThan(4 * Math.hypot(error(first), error(second)));
}

describe('against known answers', { timeout: 60_000 }, () => {
  test.each(knownCases)('$name', async ({ scenario, truth }) => {
    const result = await estimate(scenario, 0.12);
    expect(result).toMatchObject({ converged: true, warnings: [] });
    expectAgreement(result[measureOf(scenario)], known(truth));
  });

  test('any on/off link', async () => {
    const links = fc.record({
      count: fc.integer({ min: 2, max: 40 }),
      meanOff: fc.constantFrom(0.1, 0.65, 5),
      spare: fc.constantFrom(0.5, 0.7, 0.93),
      buffer: fc.constantFrom(0, 3000, 30_000),
      measure: fc.constantFrom('overflow', 'loss'),
    });
    const property = fc.asyncProperty(links, async ({ count, meanOff, spare, buffer, measure }) => {
      const activity = voice.meanOn / (voice.meanOn + meanOff);
      const capacity = count * voice.peak * (activity + spare * (1 - activity));
      const scenario = link(capacity, buffer, [[count, { ...voice, meanOff }]], { [measure]: 1e-9 });
      fc.pre(solved(scenario, 'overflow') < 1e-3 && solved(scenario) > 1e-35);
      expectAgreement((await estimate(scenario, 0.2))[measure], known(solved(scenario)));
    });
    await fc.assert(property, { numRuns: 8 });
  });

  test('fGn that can overflow only in one slot has the normal tail', async () => {
    const source = { model: 'fgn', slot: 1, mean: 10, std: 1, hurst: 0.6 };
    // Two slots would need 7.9 deviations, which is a million times rarer.
    expectAgreement((await estimate(link(52, 0, [[4, source]]), 0.1)).overflow, known(normalCdf(-6)));
  });

  test('intervals hold the truth', async () => {
    const { scenario, truth } = knownCases.find(({ name }) => name === '10 voice sources');
    let held = 0;
    for (let seed = 0; seed < 40; seed++) {
      const { low, high } = (await estimate(scenario, 0.3, seed)).overflow;
      if (low <= truth && truth <= high) held++;
    }
    // At a true 95%, fewer than 34 of 40 happens three times in a thousand.
    expect(held).toBeGreaterThanOrEqual(34);
  });
});

describe('against plain simulation, where both can see', { timeout: 60_000 }, () => {
  const oftenCut = { model: 'ar1', slot: 0.04, mean: 1e5, std: 1e5, correlation: 0.6 };
  const gammaVideo = {
    model: 'dar1',
    slot: 1 / 30,
    unit: '1 kb',
    correlation: 0.5,
    marginal: { type: 'gamma', shape: 4, rate: 1 },
  };
  const chain = {
    model: 'markov-chain',
    slot: 1,
    sizes: [0, 2, 5],
    transition: [
      [0.8, 0.2, 0],
      [0, 0.6, 0.4],
      [0.7, 0, 0.3],
    ],
  };
  const mmpp = {
    model: 'mmpp',
    packet: 1000,
    rates: [100, 1000, 0],
    generator: [
      [-10, 10, 0],
      [0, -80, 80],
      [40, 0, -40],
    ],
  };
  const pieces = [
    { from: -0.1, to: 0.2, weight: 3 },
    { from: 0.1, to: 0.6, weight: 1 },
  ];
  const lattice = {
    model: 'dar1',
    ...frames,
    correlation: 0.3,
    marginal: { type: 'discrete', values: [0, 3], weights: [0.7, 0.3] },
  };

  test.each([
    ['AR(1) that is often cut at zero', link(6e5, 1.5e4, [[3, oftenCut]])],
    ['frames in random phase', link(7e5, 4000, [[3, oftenCut, { phase: 'random' }]])],
    [
      'two frame rates',
      link(9e5, 3000, [
        [2, oftenCut],
        [2, gammaVideo],
      ]),
    ],
    [
      'slots, fluid and packets',
      link(8e5, 8000, [
        [2, oftenCut],
        [5, voice],
        [1, { model: 'poisson', packet: 2000, rate: 50 }],
      ]),
    ],
    [
      'slots beside a constant rate',
      link(8e5, 5000, [
        [3, oftenCut],
        [1, { model: 'constant', rate: 1e5 }],
      ]),
    ],
    ['MMPP that is not reversible', link(2e6, 10_000, [[3, mmpp]])],
    ['a slotted Markov chain', link(8, 8, [[3, chain]])],
    ['a queue that ties with its buffer', link(4, 6, [[2, lattice]])],
    ['TES of two pieces, stitched', link(5, 5, [[2, tes(1, { stitching: 0.5, innovation: pieces })]])],
    ['TES−', link(2.5, 5, [[1, tes(0.4, { sign: '-', stitching: 0.3 })]])],
    ['QTES', link(2, 8, [[1, tes(0.5, { levels: 4 })]])],
    ['fGn', link(17, 6, [[2, { model: 'fgn', slot: 1, mean: 5, std: 2.2, hurst: 0.7 }]])],
    ['voice in packets', link(380_000, 30_000, [[2, { ...voice, group: 5, packet: 5120 }]])],
  ])('%s', async (_, scenario) => {
    const rare = await estimate(scenario, 0.08);
    const plain = await simulate(
      scenario,
      { seed: 1, precision: 0.15, maxSeconds: Infinity, method: 'plain' },
      workers,
    );
    expectAgreement(rare.overflow, plain.overflow);
    expectAgreement(rare.loss, plain.loss);
  });
});
