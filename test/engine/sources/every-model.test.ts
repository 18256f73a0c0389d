import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { isDeclined } from '../../../src-engine/declined.ts';
import { Random } from '../../../src-engine/numerics/random.ts';
import { models } from '../../../src-engine/sources/registry.ts';
import { binned, build, expectMean, expectNear } from './helpers.ts';

const frames = { slot: '40 ms', unit: '48 B' };
const gamma = { type: 'gamma', shape: 3, rate: 0.02 };
const histogram = { type: 'histogram', edges: [10, 50, 60, 200], weights: [3, 0, 1] };
const discrete = { type: 'discrete', values: [0, 2, 9], weights: [2, 5, 1] };
const skewedSteps = [
  { from: -0.1, to: 0.05, weight: 4 },
  { from: 0.2, to: 0.3, weight: 1 },
];

/** Corners that no preset reaches. */
const VARIANTS = {
  'TES−, stitched': { model: 'tes', ...frames, marginal: gamma, innovation: skewedSteps, stitching: 0.3, sign: '-' },
  'TES of a histogram': { model: 'tes', ...frames, marginal: histogram, innovation: skewedSteps, stitching: 0.5 },
  'QTES−': { model: 'tes', ...frames, marginal: discrete, innovation: skewedSteps, levels: 7, sign: '-' },
  'TES that drifts': { model: 'tes', ...frames, marginal: discrete, innovation: [{ from: 0.05, to: 0.15 }] },
  'DAR(1) of a histogram': { model: 'dar1', ...frames, marginal: histogram, correlation: 0.7 },
  'independent gamma frames': { model: 'dar1', ...frames, marginal: gamma, correlation: 0 },
  'M/G/∞ of few sessions': { model: 'mg-infinity', ...frames, marginal: discrete, beta: 0.9 },
  'F-ARIMA(1, d, 1) of three values': { model: 'farima', ...frames, marginal: discrete, d: 0.2, ar: [0.5], ma: [0.4] },
  'normal ARMA': { model: 'farima', ...frames, marginal: { type: 'normal', mean: 90, std: 9 }, d: 0, ar: [1.2, -0.6] },
  'cut normal ARMA': { model: 'farima', ...frames, marginal: { type: 'normal', mean: 9, std: 9 }, d: 0, ar: [-0.7] },
  'a periodic chain': {
    model: 'markov-chain',
    slot: 1,
    transition: [
      [0, 1, 0],
      [0, 0, 1],
      [0.5, 0.5, 0],
    ],
    sizes: [9, 1, 2],
  },
  'Pareto on/off of finite variance': {
    model: 'pareto-on-off',
    peak: 10,
    meanOn: 1,
    meanOff: 2,
    onShape: 4.5,
    offShape: 6,
    group: 2,
  },
};

const cases = [
  ...models.flatMap((model) =>
    model.presets.map(({ name, parameters }) => [name, { model: model.name, ...parameters }]),
  ),
  ...Object.entries(VARIANTS),
];

/** A source is tested on what it claims. */
const testIf = (claimed, name, body) => claimed && test(name, body);

const PATHS = 400;
const SOURCES = 2;
const BINS = 16;

/** A time over which a source varies: its slot, or else a few packets or a fraction of a burst. */
function binSecondsOf({ generator, packetBits, meanBps, memorySeconds }) {
  if (generator.level === 'slotted') return generator.slotSeconds;
  return packetBits ? (10 * packetBits) / meanBps : Math.min(1, memorySeconds || 1) / 2;
}

test.each(models.map((model) => [model.name, model]))('%s describes itself and every parameter', (name, model) => {
  const { properties } = z.toJSONSchema(model.schema, { io: 'input' });
  for (const [field, property] of Object.entries(properties).filter(([key]) => key !== 'model')) {
    expect(property, field).toMatchObject({ title: expect.any(String), description: expect.any(String) });
    if (property.type === 'array') expect(property.widget, field).toBeTypeOf('string');
  }
  expect(model.presets.length > 0).toBe(name !== 'trace');
});

describe.each(cases)('%s', (_, document) => {
  const source = build(document);
  const { meanBps, peakBps, gamma, effectiveBandwidth, workLogMgf, workVariance, rateLogMgf, rateVariance } = source;
  const bin = binSecondsOf(source);
  const binBits = meanBps * bin;
  const peak = isDeclined(peakBps) ? Infinity : peakBps;
  // A fluid cut into packets gives bounds over a finite time.
  const bounded = document.packet !== undefined && document.peak !== undefined;
  const gives = (...formulas) => !formulas.some(isDeclined);

  test('is stationary from the start, with the moments and correlation of its formulas', () => {
    const paths = Array.from({ length: PATHS }, (_, path) => binned(source, SOURCES, new Random(1, path), bin, BINS));
    for (const width of [1, 2, BINS]) {
      const mean = SOURCES * binBits * width;
      const sums = paths.map((path) =>
        Array.from({ length: BINS / width }, (_, i) =>
          path.subarray(i * width, (i + 1) * width).reduce((a, b) => a + b),
        ),
      );
      const averaged = (f) => sums.map((row) => row.reduce((total, value) => total + f(value), 0) / row.length);
      expectMean(
        sums.map((row) => row[0]),
        mean,
        `first ${width}`,
      );
      if (!gives(workVariance) || bounded) continue;
      const variance = SOURCES * workVariance(width * bin);
      expectMean(
        averaged((value) => (value - mean) ** 2),
        variance,
        `variance of ${width}`,
      );
      if (!gives(workLogMgf) || variance === 0) continue;
      const s = 0.4 / Math.sqrt(variance);
      expectMean(
        averaged((value) => Math.exp(s * value - SOURCES * workLogMgf(s, width * bin))),
        1,
        `MGF of ${width}`,
      );
    }
  });

  test('gives the same traffic for the same seed, however it is drawn', () => {
    const draw = (seed, block) => binned(source, 3, new Random(seed), bin, 200, block);
    expect(draw(5, 7)).toEqual(draw(5, 64));
    if (peak !== meanBps) expect(draw(5, 64)).not.toEqual(draw(6, 64));
  });

  testIf(gives(effectiveBandwidth), 'has an effective bandwidth that rises from the mean toward the peak', () => {
    let earlier = meanBps;
    for (let power = -7; power <= 7; power++) {
      const bps = effectiveBandwidth(10 ** power / binBits);
      expect(bps).toBeGreaterThanOrEqual(earlier * (1 - 1e-7));
      expect(bps).toBeLessThanOrEqual(peak * (1 + 1e-9));
      earlier = bps;
    }
  });

  testIf(gives(gamma) && gamma > 0, 'agrees with itself in the long run', () => {
    const long = bin * Math.ceil((5000 * Math.max(bin, source.memorySeconds)) / bin);
    if (gives(workVariance)) expectNear(workVariance(long) / long, gamma, 0.002);
    if (!gives(effectiveBandwidth)) return;
    const theta = (1e-4 * meanBps) / gamma;
    expectNear((2 * (effectiveBandwidth(theta) - meanBps)) / theta, gamma, 0.005);
    const s = 1000 * theta;
    if (gives(workLogMgf)) expectNear(workLogMgf(s, 100 * long) / (100 * s * long), effectiveBandwidth(s), 1e-4);
  });

  testIf(gives(rateLogMgf, rateVariance) && rateVariance > 0, 'has a rate whose MGF gives its moments', () => {
    const s = 1e-3 / Math.sqrt(rateVariance);
    expectNear((2 * (rateLogMgf(s) - s * meanBps)) / s ** 2, rateVariance, 0.005);
  });

  testIf(source.selfSimilarity?.hurst > 0.5, 'is long-range dependent as it says', () => {
    const { hurst, varianceAtOneSecond } = source.selfSimilarity;
    const long = 1e8 * bin;
    expectNear(workVariance(long), varianceAtOneSecond * long ** (2 * hurst), 0.01);
    expect(gamma.notApplicable).toMatch(/long-range/);
    expect(effectiveBandwidth.notApplicable).toMatch(/long-range/);
  });
});
