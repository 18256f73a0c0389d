import { expect, test } from 'vitest';
import { fitModel } from '../../../src-engine/fitting/fit.ts';
import { createMarginal } from '../../../src-engine/sources/marginals/registry.ts';
import { sourceSchema } from '../../../src-engine/sources/registry.ts';
import { autocorrelationOf } from '../../../src-engine/statistics/autocorrelation.ts';
import { compareLaws } from '../../../src-engine/statistics/correlation-laws.ts';
import { momentsOf } from '../../../src-engine/statistics/moments.ts';
import { build, expectNear } from '../sources/helpers.ts';
import { generated } from './generated.ts';

const SLOTS = 2 ** 16;
const refit = (source, slotSeconds = 0.04, slots = SLOTS) =>
  sourceSchema.parse(fitModel(generated(source, slotSeconds, slots), source.model).source);

const gammaFrames = { slot: 0.04, unit: 8, marginal: { type: 'gamma', shape: 4, rate: 0.001 } };
const starWars = {
  slot: 0.04,
  unit: 384,
  marginal: { type: 'gamma-pareto', shape: 19.78, rate: 0.0341, tailFrom: 650, tailIndex: 10.7 },
};

test.each([
  [1, 0.1],
  [1, 0.5],
  [4, 0.1],
])('on/off of %d minisources, seen through slots of %d s', (group, slotSeconds) => {
  const fit = refit({ model: 'on-off', peak: 64_000, meanOn: 0.352, meanOff: 0.65, group }, slotSeconds);
  expect(fit.group).toBe(group);
  expectNear(fit.peak, 64_000, 0.03);
  expectNear(fit.meanOn, 0.352, 0.08);
  expectNear(fit.meanOff, 0.65, 0.08);
});

test.each([0.9, -0.5])('AR(1) with correlation %d', (correlation) => {
  const fit = refit({ model: 'ar1', slot: 0.04, mean: 4e6, std: 8e5, correlation });
  expectNear(fit.mean, 4e6, 0.02);
  expectNear(fit.std, 8e5, 0.03);
  expect(fit.correlation).toBeCloseTo(correlation, 1.7);
});

test('DAR(1), with the cell as its unit', () => {
  const marginal = { type: 'negative-binomial', mean: 105, variance: 880, peak: 400 };
  const fit = refit({ model: 'dar1', slot: 0.04, unit: '48 B', marginal, correlation: 0.9 });
  expect(fit).toMatchObject({ slot: 0.04, unit: 384 });
  expectNear(fit.marginal.mean, 105, 0.02);
  expectNear(fit.marginal.variance, 880, 0.08);
  expectNear(fit.correlation, 0.9, 0.01);
});

test('DAR(1) keeps the mean of a trace that is often at its peak, and says how', () => {
  const trace = generated({ model: 'on-off', peak: 64_000, meanOn: 0.352, meanOff: 0.65 }, 0.04, 5000);
  const { source, notes } = fitModel(trace, 'dar1');
  expectNear(0.04 * build(source).meanBps, momentsOf(trace).mean, 0.005);
  expect(notes).toEqual([expect.stringMatching(/peak is [\d.]+ times the trace's/)]);
});

test.each([
  [-0.1, 0.1, 1],
  [-0.05, 0.05, 0.5],
  [0, 0.1, 0.5],
])('TES with steps from %d to %d and stitching %d', (from, to, stitching) => {
  const fit = refit({ model: 'tes', ...gammaFrames, innovation: [{ from, to }], stitching });
  expect(fit.stitching).toBe(stitching);
  expect(fit.innovation).toHaveLength(1);
  const [step] = fit.innovation;
  expectNear(step.to - step.from, to - from, 0.1);
  // A walk and its mirror image have the same autocorrelation.
  expect(Math.abs(step.to + step.from)).toBeCloseTo(to + from, 2);
  const { mean, variance } = createMarginal(fit.marginal, fit.unit);
  expectNear(mean, 32_000, 0.05);
  expectNear(variance, 16_000 ** 2, 0.08);
});

test('M/G/∞ with a Gamma/Pareto marginal', () => {
  const fit = refit({ model: 'mg-infinity', ...starWars, beta: 0.3 }, 0.04, 4 * SLOTS);
  expectNear(fit.beta, 0.3, 0.15);
  expectNear(fit.marginal.tailIndex, 10.7, 0.08);
  expectNear(fit.marginal.shape, 19.78, 0.1);
  expectNear(fit.marginal.tailFrom * fit.unit, 650 * 384, 0.08);
});

test.each([
  [0.3, [], []],
  [0.2, [0.6], []],
  [0.3, [], [0.4]],
])('F-ARIMA with d = %d, AR %j and MA %j', (d, ar, ma) => {
  const fit = refit({ model: 'farima', ...gammaFrames, d, ar, ma }, 0.04, SLOTS / 2);
  expect(fit).toMatchObject({
    d: expect.closeTo(d, 1),
    ar: ar.map((value) => expect.closeTo(value, 1)),
    ma: ma.map((value) => expect.closeTo(value, 1)),
  });
});

test('fractional Gaussian noise', () => {
  const fit = refit({ model: 'fgn', slot: 0.04, mean: 4e6, std: 8e5, hurst: 0.8 });
  expectNear(fit.hurst, 0.8, 0.015);
  expectNear(fit.std, 8e5, 0.03);
});

test('a two-state MMPP', () => {
  const generator = [
    [-0.5, 0.5],
    [2, -2],
  ];
  const fit = refit({ model: 'mmpp', packet: '53 B', rates: [50, 300], generator }, 0.1);
  expect(fit.packet).toBe(424);
  expectNear(fit.rates[0], 50, 0.08);
  expectNear(fit.rates[1], 300, 0.04);
  expectNear(fit.generator[0][1], 0.5, 0.12);
  expectNear(fit.generator[1][0], 2, 0.12);
});

test('PMPP', () => {
  const fit = refit({ model: 'pmpp', packet: '53 B', rates: [20, 60], alpha: 1.5, minSojourn: 1 }, 0.5);
  expectNear(fit.rates[0], 20, 0.12);
  expectNear(fit.rates[1], 60, 0.05);
  expectNear(fit.alpha, 1.5, 0.1);
  expectNear(fit.minSojourn, 1, 0.35);
});

test.each([
  ['markov', 0.05, { model: 'ar1', slot: 0.04, mean: 4e6, std: 8e5, correlation: Math.exp(-0.05) }],
  ['squareRoot', 0.3, { model: 'mg-infinity', ...starWars, beta: 0.3 }],
])('the correlation law %s is picked out from data made by it', (law, beta, source) => {
  const [best] = compareLaws(autocorrelationOf(generated(source, 0.04, 2 * SLOTS)));
  expect(best.law).toBe(law);
  expectNear(best.beta, beta, 0.15);
});

test('the power law is picked out from its own values', () => {
  const [best] = compareLaws(new Float64Array(500).map((_, lag) => Math.max(1, lag) ** -0.4));
  expect(best).toMatchObject({ law: 'power', beta: expect.closeTo(0.4, 4) });
});
