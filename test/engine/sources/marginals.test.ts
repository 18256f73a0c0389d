import { describe, expect, test } from 'vitest';
import { integrate } from '../../../src-engine/numerics/quadrature.ts';
import { Random } from '../../../src-engine/numerics/random.ts';
import { createMarginal, marginals, marginalSchema } from '../../../src-engine/sources/marginals/registry.ts';
import { expectMean, expectNear } from './helpers.ts';

const create = (document, unitBits = 1) => createMarginal(marginalSchema.parse(document), unitBits);

describe.each([
  ...marginals.map(({ type, example }) => ({ type, ...example })),
  { type: 'normal', mean: 1, std: 2 },
  { type: 'gamma', shape: 0.2, rate: 1 },
  { type: 'gamma', shape: 20_000, rate: 1 },
])('$type', (document) => {
  const marginal = create(document, 8);
  const { mean, variance } = marginal;

  test('samples with its own mean and variance', () => {
    const random = new Random(1);
    const samples = Array.from({ length: 20_000 }, () => marginal.sample(random));
    expectMean(samples, mean);
    expectMean(
      samples.map((bits) => (bits - mean) ** 2),
      variance,
    );
  });

  test('has a quantile that inverts its distribution function', () => {
    for (const p of [0.35, 0.55, 0.95, 0.999_999]) {
      const bits = marginal.quantile(p);
      expect(1 - marginal.cdf(bits * (1 + 1e-7))).toBeLessThanOrEqual((1 - p) * (1 + 1e-6));
      expect(1 - marginal.cdf(bits * (1 - 1e-7))).toBeGreaterThanOrEqual((1 - p) * (1 - 1e-6));
    }
  });

  test('has partial moments that are integrals of its quantile', () => {
    expectNear(marginal.partialMean(0.97), integrate(marginal.quantile, 0, 0.97, 2000), 2e-4);
    expectNear(marginal.partialMean(1), mean, 1e-12);
    const s = 0.1 / Math.sqrt(variance);
    if (marginal.mgfLimit === 0) return expect(marginal.logMgf(s)).toBe(Infinity);
    const body = integrate((p) => Math.exp(s * marginal.quantile(p)), 0, 0.8, 2000);
    expectNear(body + Math.exp(marginal.logTailMgf(s, 0.8)), Math.exp(marginal.logMgf(s)), 1e-4);
  });
});

test("the Gamma/Pareto tail has the scale of Krunz and Makowski's Table 2", () => {
  const marginal = create({ type: 'gamma-pareto', shape: 19.78, rate: 0.0341, tailFrom: 650, tailIndex: 10.7 });
  expectNear(1000 * (1 - marginal.cdf(1000)) ** (1 / 10.7), 576, 0.005);
});

test('the gamma quantile gives the chi-squared table', () => {
  expectNear(create({ type: 'gamma', shape: 5, rate: 0.5 }).quantile(0.95), 18.307_038, 1e-7);
});

test("a negative binomial's tail sits at its peak, however thin", () => {
  // A mean of 1 and a variance of 2 is the geometric distribution: P(X ≥ k) = 2^−k.
  for (const peak of [3, 200]) {
    const { atoms } = create({ type: 'negative-binomial', mean: 1, variance: 2, peak });
    expectNear(atoms.probabilities.at(-1), 2 ** -peak, 1e-10);
  }
  expect(create({ type: 'negative-binomial', mean: 1, variance: 2, peak: 5000 }).peak).toBe(5000);
});
