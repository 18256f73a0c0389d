import { logMeanExp } from '../../numerics/log-sum.ts';
import { AliasTable } from '../../numerics/sampling.ts';
import { dot, firstAtLeast, normalized, runningSums } from '../../numerics/vectors.ts';
import { number } from '../../scenario/fields.ts';
import { list, type Refuse } from '../fields.ts';
import { lazy } from '../lazy.ts';
import { defineMarginal, MAX_AMOUNT, weightField } from './declare.ts';
import type { Distribution } from './marginal.ts';

const MAX_VALUES = 10_000;

/** Values may come in any order and repeat; those without weight are left out. */
export function discreteDistribution(bits: ArrayLike<number>, weights: ArrayLike<number>): Distribution {
  const merged = new Map<number, number>();
  for (let i = 0; i < bits.length; i++) {
    if (weights[i] > 0) merged.set(bits[i], (merged.get(bits[i]) ?? 0) + weights[i]);
  }
  const values = Float64Array.from(merged.keys()).sort();
  const probabilities = normalized(values.map((value) => merged.get(value) ?? 0));
  const cumulative = runningSums(probabilities).fill(1, -1);
  const partialMeans = runningSums(values.map((value, i) => value * probabilities[i]));
  const mean = dot(values, probabilities);
  const table = lazy(() => new AliasTable(probabilities));
  const atoms = { values, probabilities };
  return {
    mean,
    variance: values.reduce((total, value, i) => total + probabilities[i] * (value - mean) ** 2, 0),
    peak: values[values.length - 1],
    mgfLimit: Infinity,
    atoms,
    masses: atoms,
    cdf(x) {
      const i = firstAtLeast(values, x);
      return cumulative[values[i] === x ? i : i - 1] ?? 0;
    },
    quantile: (p) => values[firstAtLeast(cumulative, p)],
    partialMean(p) {
      const i = firstAtLeast(cumulative, p);
      return partialMeans[i] - (cumulative[i] - p) * values[i];
    },
    logMgf: (s) => logMeanExp(s, values, probabilities),
    logTailMgf(s, p) {
      const first = firstAtLeast(cumulative, p);
      const shares = probabilities.slice(first).fill(cumulative[first] - p, 0, 1);
      return Math.log1p(-p) + logMeanExp(s, values.subarray(first), normalized(shares));
    },
    sample: (random) => values[table().sample(random)],
    fill: (samples, random) => table().fill(samples, values, random),
  };
}

export const valueField = number({ title: 'Value', description: 'In units.' }, { atLeast: 0, atMost: MAX_AMOUNT });

export function checkWeights(weights: number[], wanted: number, each: string, refuse: Refuse): void {
  if (weights.length !== wanted) refuse('weights', `needs one for each ${each}: ${wanted}, not ${weights.length}`);
  else if (!weights.some((weight) => weight > 0)) refuse('weights', 'needs at least one above 0');
}

export const discrete = defineMarginal({
  type: 'discrete',
  title: 'Discrete',
  summary: 'A list of values, each with a weight.',
  parameters: {
    values: list(
      valueField,
      { title: 'Values', description: 'The units a slot may hold.' },
      'histogram',
      1,
      MAX_VALUES,
    ),
    weights: list(weightField, { title: 'Weights', description: 'One for each value.' }, 'histogram', 1, MAX_VALUES),
  },
  example: { values: [60, 130, 400], weights: [5, 4, 1] },
  check({ values, weights }, refuse) {
    checkWeights(weights, values.length, 'value', refuse);
    if (dot(values, weights) === 0 && weights.some(Boolean)) refuse('values', 'needs one above 0 that has weight');
  },
  create: ({ values, weights }, unitBits) =>
    discreteDistribution(
      values.map((value) => value * unitBits),
      weights,
    ),
});
