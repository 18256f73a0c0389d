import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { matchMmpp } from '../../../src-engine/sources/match-mmpp.ts';
import { binned, build, expectMean, expectNear } from './helpers.ts';

const exponentialTes = (width, more = {}) =>
  build({
    model: 'tes',
    slot: 1,
    marginal: { type: 'exponential', mean: 1 },
    innovation: [{ from: -width / 2, to: width / 2 }],
    ...more,
  });

const covarianceAt = ({ workVariance }, lag) =>
  (workVariance(lag + 1) - 2 * workVariance(lag) + workVariance(lag - 1)) / 2;

function expectSameFormulas(a, b, thetas, times, tolerance) {
  expectNear(a.gamma, b.gamma, tolerance);
  for (const t of times) expectNear(a.workVariance(t), b.workVariance(t), tolerance);
  for (const theta of thetas) {
    expectNear(a.effectiveBandwidth(theta), b.effectiveBandwidth(theta), tolerance);
    for (const t of times) expectNear(a.workLogMgf(theta, t), b.workLogMgf(theta, t), tolerance);
  }
}

describe('TES', () => {
  // Yang and Lambadaris' Table 1, with the spectral radius converged on 4,096 levels.
  test.each([
    [1, [1.005, 1.0536, 1.1157, 1.3863, 2.5584]],
    [1 / 2, [1.0121, 1.1304, 1.279, 1.7933, 3.2056]],
    [1 / 8, [1.1889, 2.0442, 2.3925, 3.0653, 4.5703]],
  ])('has the published effective bandwidths at width %f', (width, published) => {
    const { effectiveBandwidth } = exponentialTes(width);
    [0.01, 0.1, 0.2, 0.5, 0.9].forEach((s, i) => expectNear(effectiveBandwidth(s), published[i], 0.002));
    expect(effectiveBandwidth(1)).toBe(Infinity);
  });

  test("on 1,280 levels gives the paper's own column", () => {
    const { effectiveBandwidth } = exponentialTes(1 / 8, { levels: 1280 });
    expectNear(effectiveBandwidth(0.1), 2.04, 0.005);
    expectNear(effectiveBandwidth(0.9), 4.56, 0.005);
  });

  test('QTES with a value for each level is a Markov chain', () => {
    const sizes = [1, 2, 4, 7, 12];
    const marginal = { type: 'discrete', values: sizes, weights: [1, 1, 1, 1, 1] };
    const qtes = build({ model: 'tes', slot: 1, marginal, innovation: [{ from: 0.2, to: 0.5 }], levels: 5 });
    const transition = sizes.map((_, i) => sizes.map((_, j) => [0, 2 / 3, 1 / 3, 0, 0][(j - i + 5) % 5]));
    const chain = build({ model: 'markov-chain', slot: 1, transition, sizes });
    expectSameFormulas(qtes, chain, [0.01, 0.3, 2, 10], [1, 2, 7, 500], 2e-4);
  });
});

describe('Markov models', () => {
  const powers = (min, max) => fc.double({ min, max, noNaN: true }).map((power) => 10 ** power);

  test('a birth-death fluid equals the on/off sources it lumps, however stiff', () => {
    fc.assert(
      fc.property(powers(-4, 3), powers(-4, 3), powers(-2, 9), (meanOn, meanOff, theta) => {
        const [up, down] = [1 / meanOff, 1 / meanOn];
        const generator = [
          [-2 * up, 2 * up, 0],
          [down, -up - down, up],
          [0, 2 * down, -2 * down],
        ];
        const lumped = build({ model: 'markov-fluid', generator, rates: [0, 1, 2] });
        const sources = build({ model: 'on-off', peak: 1, meanOn, meanOff, group: 2 });
        expectNear(lumped.effectiveBandwidth(theta * 1e-9), sources.effectiveBandwidth(theta * 1e-9), 1e-9);
        expectNear(lumped.effectiveBandwidth(theta), sources.effectiveBandwidth(theta), 1e-9);
        expectNear(lumped.gamma, sources.gamma, 1e-9);
        expectNear(lumped.workVariance(meanOn + meanOff), sources.workVariance(meanOn + meanOff), 1e-6);
        expectNear(lumped.workVariance(1e11), sources.workVariance(1e11), 1e-6);
        expectNear(lumped.workLogMgf(up + down, meanOn), sources.workLogMgf(up + down, meanOn), 1e-6);
      }),
    );
  });

  test('DAR(1) equals its transition matrix', () => {
    const [values, weights] = [
      [1, 2, 6],
      [0.6, 0.3, 0.1],
    ];
    const dar = build({ model: 'dar1', slot: 1, correlation: 0.8, marginal: { type: 'discrete', values, weights } });
    const transition = values.map((_, i) => weights.map((weight, j) => 0.2 * weight + (i === j ? 0.8 : 0)));
    const chain = build({ model: 'markov-chain', slot: 1, transition, sizes: values });
    expectSameFormulas(dar, chain, [1e-4, 0.05, 1, 1e4], [1, 3, 1000], 1e-8);
  });

  test('a cycle of frames has the mean as its effective bandwidth, at any θ', () => {
    const transition = [0, 1, 2].map((i) => [0, 1, 2].map((j) => Number(j === (i + 1) % 3)));
    const cycle = build({ model: 'markov-chain', slot: 1, transition, sizes: [10, 1, 1] });
    for (const theta of [0.1, 1e3]) expectNear(cycle.effectiveBandwidth(theta), 4, 1e-9);
    expectNear(cycle.workLogMgf(1e3, 3), 12e3, 1e-12);
  });

  test("an MMPP's growth rate is the largest eigenvalue of Q + (e^θ − 1)Λ", () => {
    const generator = [
      [-3, 1, 2],
      [0, -0.5, 0.5],
      [4, 0, -4],
    ];
    const rates = [5, 0, 40];
    const tilted = Matrix.diag(rates).mul(Math.expm1(0.2)).add(generator);
    const largest = Math.max(...new EigenvalueDecomposition(tilted).realEigenvalues);
    expectNear(build({ model: 'mmpp', packet: 1, generator, rates }).effectiveBandwidth(0.2), largest / 0.2, 1e-10);
  });

  test('scenes without correlation are a chain whose sizes are raised by θσ²/2', () => {
    const transition = [
      [0.9, 0.1],
      [0.3, 0.7],
    ];
    const scenes = build({
      model: 'scene-ar',
      slot: 1,
      transition,
      means: [9, 20],
      stds: [1, 4],
      correlations: [0, 0],
    });
    const chain = build({ model: 'markov-chain', slot: 1, transition, sizes: [9.25, 24] });
    expectNear(scenes.effectiveBandwidth(0.5), chain.effectiveBandwidth(0.5), 1e-10);
  });
});

describe('heavy tails and long memory', () => {
  // By a separate numerical inversion; Subramanian and Le-Ngoc's equation 3.8 is two to three times too low.
  test.each([
    [1.3, [5.52, 28.03, 145.64]],
    [1.5, [4.01, 14.16, 48.69]],
    [1.8, [2.75, 6.07, 12.11]],
  ])("the PMPP's index of dispersion at α = %f", (alpha, exact) => {
    const { workVariance } = build({ model: 'pmpp', packet: 1, rates: [100, 120], alpha, minSojourn: 1 });
    [10, 100, 1000].forEach((t, i) => expectNear(workVariance(t) / (110 * t), exact[i], 0.002));
  });

  test("F-ARIMA has Hosking's correlation, and its paths have the variance of their mean", () => {
    const source = build({ model: 'farima', slot: 1, d: 0.2, marginal: { type: 'normal', mean: 10, std: 1 } });
    expectNear(covarianceAt(source, 1), 0.25, 1e-9);
    expectNear(covarianceAt(source, 10), 0.063_690_812, 1e-7);
    const errors = Array.from({ length: 150 }, (_, path) =>
      binned(source, 1, new Random(2, path), 1, 8000).reduce((total, bits) => total + bits - 10, 0),
    );
    expectMean(
      errors.map((error) => error ** 2),
      source.workVariance(8000),
    );
  });

  test('a lognormal transform turns a correlation r into (e^{σ²r} − 1) / (e^{σ²} − 1)', () => {
    const source = build({
      model: 'farima',
      slot: 1,
      d: 0,
      ar: [0.8],
      marginal: { type: 'lognormal', mean: 1, std: 1 },
    });
    for (const lag of [1, 5]) expectNear(covarianceAt(source, lag), 2 ** (0.8 ** lag) - 1, 1e-4);
  });

  test('M/G/∞ with a bell-shaped marginal keeps nearly all of e^{−β√k}', () => {
    const source = build({ model: 'mg-infinity', slot: 1, beta: 0.01, marginal: { type: 'normal', mean: 10, std: 1 } });
    for (const lag of [1, 100, 900]) expectNear(covarianceAt(source, lag), Math.exp(-0.01 * Math.sqrt(lag)), 0.003);
  });

  test('a path past the stated limit is refused', () => {
    const { generator } = build({ model: 'fgn', slot: 1, mean: 10, std: 1, hurst: 0.8 });
    expect(() => generator.start(1, new Random(1), generator.maxHorizonSeconds + 1)).toThrow(/at most 4,194,304/);
  });

  test("voice as packet trains has Sriram and Whitt's squared coefficient of variation, 18.1", () => {
    const voice = build({ model: 'packet-train', packet: 1, spacing: 0.016, meanLength: 22, meanGap: 0.65 });
    expectNear(voice.gamma / voice.meanBps, 18.1, 0.002);
  });

  test.each([1, 2])('the chaotic map with exponent %f has the mean and γ of its orbits', (exponent) => {
    const source = build({ model: 'chaotic-map', slot: 1, size: 1, threshold: 0.6, exponent, epsilon: 0.005 });
    const errors = Array.from(binned(source, 1, new Random(3), 2000, 800), (bits) => bits - 2000 * source.meanBps);
    expectMean(errors, 0);
    expectMean(
      errors.map((error) => error ** 2 / 2000),
      source.gamma,
    );
  });
});

describe('matching on/off sources to an MMPP', () => {
  const voice = { peak: 32_000, meanOn: 0.352, meanOff: 0.65, group: 1, packet: 512 };

  test('keeps the mean, γ, and the second and third moments over a cycle', () => {
    const { source, matchedSeconds, thirdMomentMatched } = matchMmpp(voice, 100);
    const mmpp = build(source);
    const fluid = build({ model: 'on-off', ...voice, packet: undefined, group: 100 });
    const third = ({ workLogMgf }, s) =>
      [-3, 3, -1].reduce((total, weight, i) => total - weight * workLogMgf((i + 1) * s, matchedSeconds), 0) / s ** 3;
    expect(thirdMomentMatched).toBe(true);
    expectNear(mmpp.meanBps, fluid.meanBps, 1e-12);
    expectNear(mmpp.gamma, fluid.gamma, 1e-9);
    expectNear(mmpp.workVariance(matchedSeconds), fluid.workVariance(matchedSeconds), 0.001);
    // A one-sided difference is biased in proportion to its step, which extrapolation removes.
    const [matched, wanted] = [mmpp, fluid].map((each) => 2 * third(each, 1e-8) - third(each, 2e-8));
    expectNear(matched, wanted, 0.005);
  });

  test('refuses sources that are smoother than Poisson', () => {
    expect(() => matchMmpp({ ...voice, packet: 64_000 }, 10)).toThrow(/packet: .*too smooth/);
  });
});
