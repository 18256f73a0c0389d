import { describe, expect, test } from 'vitest';
import { estimateGamma, unsettledReason } from '../../../src-engine/statistics/gamma.ts';
import {
  autoregressive,
  average,
  fractional,
  relativeError,
  repeating,
  seeds,
  seriesOf,
  switching,
} from './synthetic.ts';

describe.each([
  ['white noise', autoregressive(0), 1],
  ['AR(1) at −0.5', autoregressive(-0.5), 1 / 3],
  ['AR(1) at 0.9', autoregressive(0.9), 19],
  ['DAR(1) at 0.9', repeating(0.9), 19],
  ['on/off', switching(0.1, 0.05), ((2 / 9) * 1.85) / 0.15],
])('on %s', (_, make, gamma) => {
  const estimates = seeds(60).map((seed) => estimateGamma(make(30_000, seed)));

  test('γ settles nearly always', () => {
    expect(average(estimates.map(({ settled }) => settled))).toBeGreaterThanOrEqual(0.95);
  });

  test('γ is unbiased, and its interval covers the closed form', () => {
    expect(relativeError(average(estimates.map((estimate) => estimate.gamma)), gamma)).toBeLessThan(0.05);
    expect(average(estimates.map(({ low, high }) => low < gamma && gamma < high))).toBeGreaterThan(0.85);
  });
});

test.each([0.65, 0.8, 0.9])('γ does not settle on fractional noise with H = %d', (hurst) => {
  const settled = seeds(40).map((seed) => estimateGamma(fractional(hurst)(8000, seed)).settled);
  expect(average(settled)).toBeLessThanOrEqual(0.05);
});

test('the reason says how far γ moves', () => {
  // On a ramp of n slots, with windows of w = n/8 starting every w/16, the growth is w(1 − w/n + 2w/16n) = 912.
  expect(unsettledReason(seriesOf(8192, (i) => i))).toBe(
    'γ never settles: it grows 910-fold between windows of 1 s and 17.1 min, so E* is not to be trusted here',
  );
});

test('a series much shorter than its memory needs does not settle', () => {
  expect(seeds(40).some((seed) => estimateGamma(autoregressive(0.98)(2000, seed)).settled)).toBe(false);
});

test('a few hundred slots never settle, however plain they look', () => {
  const series = autoregressive(0)(600, 1);
  expect(estimateGamma(series).settled).toBe(false);
  expect(unsettledReason(series)).toMatch(/short/);
});

test('γ is in bits² a second', () => {
  const { bits } = autoregressive(0.5)(5000, 1);
  const scaled = estimateGamma({ slotSeconds: 0.04, bits: bits.map((value) => 8 * value) });
  expect(relativeError(scaled.gamma, (estimateGamma({ slotSeconds: 1, bits }).gamma * 64) / 0.04)).toBeLessThan(1e-9);
});

test('γ is zero for a constant, even one that rounding would blur', () => {
  expect(estimateGamma(seriesOf(1000, () => 0.1))).toMatchObject({ gamma: 0, settled: true });
});
