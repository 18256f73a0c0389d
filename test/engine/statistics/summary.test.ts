import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { summarize } from '../../../src-engine/statistics/summary.ts';
import { expectFinite } from '../sources/helpers.ts';
import { autoregressive, average, fractional, seeds, seriesOf } from './synthetic.ts';

const warningsOf = (series) => summarize(series).warnings.join('\n');

test('a series that can be worked on paper', () => {
  expect(summarize(seriesOf(4, (i) => [2, 4, 6, 8][i], 0.5))).toMatchObject({
    count: 4,
    totalBits: 20,
    meanRate: 10,
    peakRate: 16,
    stdRate: 2 * Math.sqrt(5),
    lag1: 0.25,
    gamma: null,
    hurst: { whittle: null, varianceTime: null, rescaledRange: null },
    warnings: [expect.stringMatching(/too short/)],
  });
});

test('white noise draws no warning, and long memory withholds γ', () => {
  expect(summarize(autoregressive(0)(5000, 1)).warnings).toEqual([]);
  const summary = summarize(fractional(0.8)(5000, 1));
  expect(summary.gamma).toBeNull();
  expect(summary.warnings.join()).toMatch(/γ never settles/);
});

test('a trend is reported with its size, and long memory is seldom taken for one', () => {
  const noise = autoregressive(0)(2000, 1).bits;
  expect(warningsOf(seriesOf(2000, (i) => noise[i] + 5 * (i / 2000 - 0.5)))).toMatch(
    /trend: its rate rises by (49|50|51)%/,
  );
  expect(average(seeds(30).map((seed) => /trend/.test(warningsOf(fractional(0.85)(1024, seed)))))).toBeLessThan(0.1);
});

test('a daily cycle is reported, and its busy hour found', () => {
  const random = new Random(1);
  const daily = seriesOf(288 * 4, (i) => 100 + 50 * Math.cos((2 * Math.PI * (i - 168)) / 288) + random.normal(), 300);
  const { warnings, busyHour } = summarize(daily);
  expect(warnings.join()).toMatch(/daily cycle: its busiest time of day carries 1.5 times/);
  expect(warnings.join()).toMatch(/Averages over 5 min say nothing about a buffer that drains in less than 30 s/);
  expect(busyHour.to - busyHour.from).toBe(3600);
  expect(Math.abs((busyHour.from % 86_400) - 13.5 * 3600)).toBeLessThanOrEqual(1800);
  const cycles = seeds(30).map((seed) =>
    /daily/.test(warningsOf({ ...autoregressive(0.9)(288 * 4, seed), slotSeconds: 300 })),
  );
  expect(average(cycles)).toBeLessThan(0.1);
});

test('a lone outlier is pointed out', () => {
  expect(warningsOf(seriesOf(1000, (i) => (i === 400 ? 1e9 : 100 + (i % 7))))).toMatch(/outlier/);
});

test('no series gives a NaN, in a number or in a warning', () => {
  const pattern = fc.array(fc.constantFrom(0, 0, 0.1, 424, 1e12), { minLength: 1, maxLength: 9 });
  const spacing = fc.constantFrom(1, 2, 20, 300, 5000);
  fc.assert(
    fc.property(pattern, fc.integer({ min: 1, max: 1500 }), spacing, spacing, (values, length, hold, run) => {
      const series = seriesOf(length, (i) => values[Math.floor(i / hold) % values.length], 600);
      const gaps = seeds(Math.ceil(length / run) - 1).map((gap) => ({ index: (gap + 1) * run, slots: 2 }));
      expectFinite(summarize({ ...series, gaps }));
    }),
    { numRuns: 80 },
  );
});
