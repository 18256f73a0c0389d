import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { methods } from '../../../src-engine/methods/registry.ts';
import { totalMeanBps } from '../../../src-engine/scenario/multiplex.ts';
import { answerOf, expectWithin, linkOf } from './scenarios.ts';

/** Each takes the size of a bit and of a second, so that the same traffic can be written in other units. */
const SOURCES = {
  onOff: (b, s) => ({ model: 'on-off', peak: (64 * b) / s, meanOn: 0.4 * s, meanOff: 0.7 * s }),
  cycle: (b, s) => ({
    model: 'markov-fluid',
    generator: [
      [-1, 1, 0],
      [0, -2, 2],
      [3, 0, -3],
    ].map((row) => row.map((rate) => rate / s)),
    rates: [0, (40 * b) / s, (90 * b) / s],
  }),
  ar1: (b, s) => ({ model: 'ar1', slot: 0.1 * s, mean: (40 * b) / s, std: (8 * b) / s, correlation: 0.8 }),
  fgn: (b, s) => ({ model: 'fgn', slot: 0.1 * s, mean: (40 * b) / s, std: (8 * b) / s, hurst: 0.75 }),
  dar1: (b, s) => ({
    model: 'dar1',
    slot: 0.1 * s,
    unit: b,
    correlation: 0.7,
    marginal: { type: 'discrete', values: [1, 4, 9], weights: [5, 3, 1] },
  }),
  poisson: (b, s) => ({ model: 'poisson', packet: 2 * b, rate: 15 / s }),
};

const cases = fc.record({
  model: fc.constantFrom(...Object.keys(SOURCES)),
  count: fc.integer({ min: 1, max: 30 }),
  constants: fc.integer({ min: 0, max: 1 }),
  headroom: fc.integer({ min: 90, max: 250 }).map((percent) => percent / 100 + 0.003),
  buffer: fc.constantFrom(0, 3, 20, 150),
  measure: fc.constantFrom('overflow', 'loss'),
  probability: fc.constantFrom(1e-2, 1e-5, 1e-9),
});

function setUp(key, { model, count, constants, headroom, buffer, measure, probability }) {
  const sources = model === 'cycle' ? 1 + (count % 3) : count;
  const classesAt = (n, b = 1, s = 1) => [
    [n, SOURCES[model](b, s)],
    [constants, { model: 'constant', rate: (10 * b) / s }],
  ];
  const capacity = headroom * totalMeanBps(linkOf(classesAt(sources), 1, 0).classes);
  const ask = ({ n = sources, c = capacity, bits = buffer, b = 1, s = 1 } = {}) =>
    answerOf(key, classesAt(n, b, s), (c * b) / s, bits * b, { [measure]: probability });
  const answer = ask();
  fc.pre(!answer.notApplicable);
  return { ask, answer, capacity, buffer, sources };
}

const orInfinite = (value) => value ?? Infinity;
/** Searches stop at this share of their answer, or less. */
const SLACK = 1 + 1e-5;

describe.each(methods.map(({ key }) => key))('%s', (key) => {
  const check = (property) =>
    fc.assert(
      fc.property(cases, (drawn) => property(setUp(key, drawn))),
      { numRuns: 15 },
    );

  test('more capacity or buffer never hurts', () =>
    check(({ ask, answer, capacity, buffer }) => {
      const [faster, deeper] = [ask({ c: 1.07 * capacity }), ask({ bits: 1.5 * buffer + 1 })];
      for (const better of [faster, deeper]) {
        expect(better.estimate ?? 0).toBeLessThanOrEqual((answer.estimate ?? 1) * SLACK);
        expect(orInfinite(better.admitted)).toBeGreaterThanOrEqual(answer.admitted ?? 0);
        expect(orInfinite(better.meanDelay)).toBeLessThanOrEqual(orInfinite(answer.meanDelay));
      }
      expect(orInfinite(deeper.capacity)).toBeLessThanOrEqual(orInfinite(answer.capacity) * SLACK);
      expect(orInfinite(faster.buffer)).toBeLessThanOrEqual(orInfinite(answer.buffer) * SLACK);
    }));

  test('admitted, buffer and capacity agree', () =>
    check(({ ask, answer: { admitted, buffer }, capacity }) => {
      if (admitted > 0) expect(ask({ n: admitted }).capacity).toBeLessThanOrEqual(capacity * SLACK);
      if (admitted !== null) expect(orInfinite(ask({ n: admitted + 1 }).capacity) * SLACK).toBeGreaterThan(capacity);
      if (buffer > 0) expectWithin(ask({ bits: buffer }).capacity, capacity, 1e-4);
      if (buffer === 0) expect(ask({ bits: 0 }).capacity).toBeLessThanOrEqual(capacity * SLACK);
    }));

  test('changing units changes nothing', () =>
    check(({ ask, answer }) => {
      const scaled = ask({ b: 8000, s: 1 / 64 });
      expect(scaled.admitted).toBe(answer.admitted);
      const factors = { capacity: 8000 * 64, buffer: 8000, estimate: 1, meanDelay: 1 / 64 };
      for (const [field, factor] of Object.entries(factors)) {
        expectWithin(orInfinite(scaled[field]), orInfinite(answer[field]) * factor, 1e-3);
      }
      expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
    }));
});
