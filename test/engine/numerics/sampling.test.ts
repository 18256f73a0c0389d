import { expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import * as sampling from '../../../src-engine/numerics/sampling.ts';
import { expectMean } from '../sources/helpers.ts';

const table = new sampling.AliasTable([1, 0, 6, 3]);

test.each([
  ['a thin gamma', (random) => sampling.sampleGamma(0.3, random), 0.3, 0.3],
  ['a small binomial', (random) => sampling.sampleBinomial(10, 0.2, random), 2, 1.6],
  ['a large binomial', (random) => sampling.sampleBinomial(1e6, 0.2, random), 2e5, 1.6e5],
  ['a small Poisson', (random) => sampling.samplePoisson(3, random), 3, 3],
  ['a large Poisson', (random) => sampling.samplePoisson(500, random), 500, 500],
  ['a multinomial', (random) => sampling.sampleMultinomial(100, [0.5, 0.2, 0.3], random)[1], 20, 16],
  ['a run', (random) => sampling.sampleRun(0.75, random), 4, 12],
  ['an alias table', (random) => table.sample(random), 2.1, 0.69],
])('%s has the textbook mean and variance', (_, draw, mean, variance) => {
  const random = new Random(1);
  const samples = Array.from({ length: 20_000 }, () => draw(random));
  expectMean(samples, mean);
  expectMean(
    samples.map((value) => (value - mean) ** 2),
    variance,
  );
  expect(Math.min(...samples)).toBeGreaterThanOrEqual(0);
});
