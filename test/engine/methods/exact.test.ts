import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveByDoubling } from '../../../src-engine/methods/exact/doubling.ts';
import { fluidQueue } from '../../../src-engine/methods/exact/fluid-queue.ts';
import { jointChain, stateCount } from '../../../src-engine/methods/exact/joint-chain.ts';
import { markovQueue } from '../../../src-engine/methods/exact/markov-queue.ts';
import { replay } from '../../../src-engine/methods/exact/replay.ts';
import { SpectralSolver } from '../../../src-engine/methods/exact/spectral.ts';
import { Random } from '../../../src-engine/numerics/random.ts';
import { minisource, voice } from '../links.ts';
import { answerOf, expectWithin } from './scenarios.ts';

const fluid = (generator, bps, copies = 1) => ({ kind: 'markov-fluid', generator, bps, copies });
const onOff = (lambda, mu, peak, copies) =>
  fluid(
    [
      [-lambda, lambda],
      [mu, -mu],
    ],
    [0, peak],
    copies,
  );
const talkers = (copies) => onOff(1 / 0.65, 1 / 0.352, 64_000, copies);
const solve = (fluids, measure, capacity, buffer) => Math.exp(fluidQueue(fluids, measure).logValue(capacity, buffer));
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

describe('identical on/off sources', () => {
  // Anick, Mitra and Sondhi's solution in 80-digit arithmetic.
  test.each([
    [100, 2.9e6, 1e6, 1.3038734164e-15],
    [100, 2.88e6, 1e5, 3.42157938948e-4],
    [1000, 25e6, 1e6, 2.79722740107e-9],
    [2000, 47e6, 2e6, 2.36864835903e-6],
  ])('%i voice sources on %i b/s', (count, capacity, buffer, overflow) => {
    expectWithin(solve([talkers(count)], 'overflow', capacity, buffer), overflow, 1e-6);
  });

  test('one source has closed forms, down to 1e-300 and at any load', () => {
    const [lambda, c] = [0.25, 0.5];
    const theta = (capacity) => 1 / (1 - capacity) - lambda / capacity;
    for (const buffer of [0, 1, 460]) {
      const overflow = (lambda / (1 + lambda) / c) * Math.exp(-theta(c) * buffer);
      expectWithin(solve([onOff(lambda, 1, 1, 1)], 'overflow', c, buffer), overflow, 1e-10);
    }
    for (const capacity of [0.1, 0.5]) {
      const lossRate = (capacity - 0.2) / ((capacity / (lambda * (1 - capacity))) * Math.exp(3 * theta(capacity)) - 1);
      expectWithin(solve([onOff(lambda, 1, 1, 1)], 'loss', capacity, 3), lossRate, 1e-10);
    }
  });

  test('with no buffer, 3,000 sources lose the binomial excess', () => {
    const [count, capacity, odds] = [3000, 1200.5, 0.352 / 0.65];
    let [logMass, excess] = [-count * Math.log1p(odds), 0];
    for (let on = 0; on <= count; logMass += Math.log((odds * (count - on)) / ++on)) {
      excess += Math.exp(logMass) * Math.max(0, on - capacity);
    }
    // No buffer is a special case, and the least buffer goes through every mode.
    for (const buffer of [0, 1e-9]) {
      expectWithin(solve([talkers(count)], 'loss', capacity * 64_000, buffer), excess * 64_000, 1e-8);
    }
  });

  test('10,000 sources near the mean behave as a diffusion', () => {
    const [meanBps, gamma] = [2.24830339321e8, 4.26284e12];
    const [spareBps, bufferBits] = [1e4, 2e8];
    const exponent = (2 * spareBps * bufferBits) / gamma;
    expectWithin(solve([talkers(10_000)], 'overflow', meanBps + spareBps, bufferBits), Math.exp(-exponent), 0.01);
    expectWithin(
      solve([talkers(10_000)], 'loss', meanBps + spareBps, bufferBits),
      spareBps / Math.expm1(exponent),
      0.02,
    );
    expect(answerOf('exact', [[10_001, voice]], 3e8, 1e6).notApplicable).toMatch(/up to 10,000/);
  });

  test('constant classes and a floor rate take their share of the capacity', () => {
    const alone = answerOf('exact', [[20, voice]], 6e5, 1e5, { loss: 1e-4 });
    const beside = answerOf(
      'exact',
      [
        [12, voice],
        [1, { model: 'constant', rate: 1e6 }],
        [8, voice],
      ],
      1.6e6,
      1e5,
      { loss: 1e-4 },
    );
    const meanBps = 20 * 22_483.0339321;
    expectWithin(beside.estimate * (meanBps + 1e6), alone.estimate * meanBps, 1e-9);
    const raised = fluid(
      [
        [-1 / 0.352, 1 / 0.352],
        [1 / 0.65, -1 / 0.65],
      ],
      [114_000, 50_000],
      20,
    );
    expectWithin(solve([raised], 'loss', 1.6e6, 1e5), alone.estimate * meanBps, 1e-9);
  });
});

describe('Markov fluids', () => {
  test('the three solvers agree, at zero drift, at the mean and in overload too', () => {
    const cases = fc.record({
      copies: fc.integer({ min: 2, max: 16 }),
      lambda: fc.constantFrom(0.05, 1 / 3, 1, 4),
      load: fc.oneof(between(0.05, 0.95), fc.constantFrom(0.25, 0.5)),
      buffer: fc.oneof(fc.constant(0), between(0.01, 6)),
      measure: fc.constantFrom('overflow', 'loss'),
    });
    fc.assert(
      fc.property(cases, ({ copies, lambda, load, buffer, measure }) => {
        fc.pre(measure === 'loss' || load > (1.001 * lambda) / (1 + lambda));
        const fluids = [onOff(lambda, 1, 1, copies)];
        const expected = solve(fluids, measure, load * copies, buffer);
        fc.pre(expected > 1e-290);
        const chain = jointChain(fluids);
        expectWithin(solveByDoubling(chain, measure, load * copies, buffer), expected, 1e-4);
        expectWithin(new SpectralSolver(chain).solve(measure, load * copies, buffer) ?? expected, expected, 1e-5);
      }),
      { numRuns: 150 },
    );
  });

  test('the spectral solver answers ordinary questions, and leaves the deep tail to doubling', () => {
    const fluids = [talkers(60)];
    const spectral = new SpectralSolver(jointChain(fluids));
    for (const measure of ['overflow', 'loss']) {
      expectWithin(spectral.solve(measure, 2e6, 3e5), solve(fluids, measure, 2e6, 3e5), 1e-9);
      const deep = solve(fluids, measure, 3.7e6, 2e5);
      expect(deep).toBeLessThan(1e-100);
      expectWithin(Math.exp(markovQueue(fluids, measure).logValue(3.7e6, 2e5)), deep, 1e-4);
    }
    expect(spectral.solve('overflow', 3.7e6, 2e5)).toBeUndefined();
  });

  test('a mix matches the spectral solution of its full chain in 80-digit arithmetic', () => {
    const mix = [
      [5, voice],
      [4, minisource],
    ];
    expectWithin(answerOf('exact', mix, 2.5e6, 1e6).estimate, 8.09281867131e-6, 1e-8);
    expectWithin(answerOf('exact', mix, 2.5e6, 1e6, { loss: 1e-6 }).estimate, 3.43380280409e-6, 1e-8);
  });

  test('copies of an irreversible chain match a direct simulation', () => {
    // Each copy cycles 0 → 1 → 2 → 3; the capacity gives some joint states zero drift.
    const [leaving, bps, capacity, buffer] = [[1, 2, 3, 1], [0, 3, 2, 1], 3, 1.5];
    const generator = leaving.map((rate, i) => leaving.map((_, j) => (j === i ? -rate : j === (i + 1) % 4 ? rate : 0)));
    const random = new Random(1);
    const states = [0, 0];
    let [seconds, above, lost, unlimited, finite] = [0, 0, 0, 0, 0];
    for (let event = 0; event < 3e6; event++) {
      const total = leaving[states[0]] + leaving[states[1]];
      const stay = random.exponential() / total;
      const change = (bps[states[0]] + bps[states[1]] - capacity) * stay;
      above += unlimited + change * random.uniform() > buffer ? stay : 0;
      lost += Math.max(0, finite + change - buffer);
      unlimited = Math.max(0, unlimited + change);
      finite = Math.min(buffer, Math.max(0, finite + change));
      seconds += stay;
      const copy = random.uniform() * total < leaving[states[0]] ? 0 : 1;
      states[copy] = (states[copy] + 1) % 4;
    }
    expectWithin(solve([fluid(generator, bps, 2)], 'overflow', capacity, buffer), above / seconds, 0.02);
    expectWithin(solve([fluid(generator, bps, 2)], 'loss', capacity, buffer), lost / seconds, 0.02);
  });

  test('past the limit it declines, with the number of states', () => {
    expect(stateCount([fluid([], [0, 1, 2], 4), talkers(9)])).toBe(150);
    expect(
      answerOf(
        'exact',
        [
          [200, minisource],
          [100, voice],
        ],
        5e7,
        8e6,
      ).notApplicable,
    ).toMatch(/20,301 joint states/);
  });
});

describe('the replay', () => {
  const series = { slotSeconds: 0.5, bits: Float64Array.of(10, 8, 0, 2) };

  test('spreads a frame through its slot', () => {
    // Served 4 a slot, the unlimited queue ends its slots at 6, 10, 6, 4; the finite one drops 3 in the second.
    expect(replay(series, 8, 7)).toEqual({ overflow: 1 / 4, loss: 3 / 20, lostBits: 3 });
    expect(replay(series, 8, 7, { emission: 'even', sampling: 'time' }).overflow).toBe((3 / 4 + 3 / 4) / 4);
  });

  test('fits a burst into the buffer before serving any of it', () => {
    expect(replay(series, 8, 7, { emission: 'burst', sampling: 'slot-ends' }).lostBits).toBe(3 + 4);
  });
});
