import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { hurstOf, selfSimilarityOf } from '../../../src-engine/statistics/hurst/hurst.ts';
import { expectedRescaledRange } from '../../../src-engine/statistics/hurst/rescaled-range.ts';
import { fgnSpectrum } from '../../../src-engine/statistics/hurst/whittle.ts';
import { fourierPowers } from '../../../src-engine/statistics/periodogram.ts';
import { autoregressive, average, fractional, relativeError, seeds, seriesOf } from './synthetic.ts';

test('the periodogram of any length matches the defining sum', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 4, maxLength: 70, size: 'max' }),
      (values) => {
        fourierPowers(Float64Array.from(values)).forEach((power, k) => {
          const part = (wave) => values.reduce((sum, x, j) => sum + x * wave((2 * Math.PI * j * k) / values.length), 0);
          expect(power).toBeCloseTo(part(Math.cos) ** 2 + part(Math.sin) ** 2, 5);
        });
      },
    ),
    { numRuns: 30 },
  );
});

test.each([0.3, 0.5, 0.85])('the spectrum at H = %d integrates to the known lag-1 correlation', (hurst) => {
  // λ = πu⁸ removes the pole at zero.
  const integral = (lag) =>
    average(
      seeds(2000)
        .map((i) => (i + 0.5) / 2000)
        .map((u) => u ** 7 * fgnSpectrum(Math.PI * u ** 8, hurst) * Math.cos(lag * Math.PI * u ** 8)),
    );
  expect(integral(1) / integral(0)).toBeCloseTo(2 ** (2 * hurst - 1) - 1, 4);
});

test('the expected R/S is exact for two values, and tends to √(πn/2)', () => {
  expect(expectedRescaledRange(2)).toBeCloseTo(1, 12);
  expect(relativeError(expectedRescaledRange(1e6), Math.sqrt((Math.PI * 1e6) / 2))).toBeLessThan(2e-3);
});

describe.each([0.5, 0.7, 0.85])('on fractional noise with H = %d', (hurst) => {
  const fits = seeds(40).map((seed) => hurstOf(fractional(hurst)(4096, seed)));

  test("Whittle's estimate is unbiased, and its interval covers H", () => {
    expect(average(fits.map(({ whittle }) => whittle.hurst))).toBeCloseTo(hurst, 2);
    expect(average(fits.map(({ whittle }) => whittle.low < hurst && hurst < whittle.high))).toBeGreaterThan(0.85);
  });

  test('variance-time is close, and R/S is right at ½ and errs toward it', () => {
    expect(Math.abs(average(fits.map(({ varianceTime }) => varianceTime.hurst)) - hurst)).toBeLessThan(0.03);
    const excess = average(fits.map(({ rescaledRange }) => rescaledRange.hurst)) - 0.5;
    expect(excess).toBeGreaterThan(0.65 * (hurst - 0.5) - 0.01);
    expect(excess).toBeLessThan(hurst - 0.5 + 0.01);
  });
});

test("a random walk takes Whittle's estimate to its bound", () => {
  const random = new Random(1);
  let level = 1000;
  expect(hurstOf(seriesOf(2000, () => (level += random.normal()))).whittle.notApplicable).toMatch(/upper bound/);
});

test('a change of level across a gap is not taken for a low frequency', () => {
  const { bits } = autoregressive(0)(8000, 1);
  const joined = { slotSeconds: 1, bits: bits.map((value, i) => value + (i < 4000 ? 0 : 3)) };
  expect(hurstOf(joined).whittle.hurst).toBeGreaterThan(0.6);
  expect(hurstOf({ ...joined, gaps: [{ index: 4000, slots: 50 }] }).whittle.hurst).toBeCloseTo(0.5, 1);
});

test('self-similarity is claimed for fractional noise, and not for AR(1)', () => {
  const { hurst, varianceAtOneSecond } = selfSimilarityOf(fractional(0.75)(2 ** 16, 1));
  expect(hurst).toBeCloseTo(0.75, 1);
  expect(relativeError(varianceAtOneSecond * 32 ** (2 * hurst), 32 ** 1.5)).toBeLessThan(0.15);
  expect(selfSimilarityOf(autoregressive(0.9)(2 ** 16, 1))).toBeUndefined();
});
