import gammaln from '@stdlib/math-base-special-gammaln';
import jStat from 'jstat';
import { findRoot } from '../../numerics/roots.ts';
import { sampleGamma } from '../../numerics/sampling.ts';
import { number } from '../../scenario/fields.ts';
import { lazy } from '../lazy.ts';
import { amount, defineMarginal } from './declare.ts';
import type { Distribution } from './marginal.ts';

const LOGIT_REACH = 20;
const NODES_PER_LOGIT = 8;

/** The regularised incomplete gamma function P(shape, x). */
export function gammaCdf(shape: number, x: number): number {
  if (x <= 0) return 0;
  return x === Infinity ? 1 : jStat.lowRegGamma(shape, x);
}

/** Generators need a quantile for every slot, so ln x is tabulated against logit p, with cubic Hermite pieces. */
function tabulateQuantile(shape: number): (probability: number) => number {
  const last = 2 * LOGIT_REACH * NODES_PER_LOGIT;
  const logs = new Float64Array(last + 1);
  const slopes = new Float64Array(last + 1);
  const highest = Math.log(shape + 10 * Math.sqrt(shape) + 40);
  for (let node = 0; node <= last; node++) {
    const p = 1 / (1 + Math.exp(LOGIT_REACH - node / NODES_PER_LOGIT));
    const y = findRoot((at) => gammaCdf(shape, Math.exp(at)) - p, node ? logs[node - 1] : -700, highest);
    logs[node] = y;
    slopes[node] = (p * (1 - p) * Math.exp(gammaln(shape) + Math.exp(y) - shape * y)) / NODES_PER_LOGIT;
  }
  return (p) => {
    const position = (Math.log(p / (1 - p)) + LOGIT_REACH) * NODES_PER_LOGIT;
    if (position <= 0) return Math.exp(logs[0] + slopes[0] * position);
    if (position >= last) return Math.exp(logs[last]) * (1 + slopes[last] * (position - last));
    const node = Math.floor(position);
    const t = position - node;
    const rise = logs[node + 1] - logs[node];
    const bend = (1 - t) * (slopes[node] - rise) - t * (slopes[node + 1] - rise);
    return Math.exp(logs[node] + t * (rise + (1 - t) * bend));
  };
}

export function gammaDistribution(shape: number, scaleBits: number): Distribution {
  const standardQuantile = lazy(() => tabulateQuantile(shape));
  const logMgf = (s: number) => (s * scaleBits < 1 ? -shape * Math.log1p(-s * scaleBits) : Infinity);
  return {
    mean: shape * scaleBits,
    variance: shape * scaleBits ** 2,
    peak: Infinity,
    mgfLimit: 1 / scaleBits,
    cdf: (bits) => gammaCdf(shape, bits / scaleBits),
    quantile: (p) => scaleBits * standardQuantile()(p),
    partialMean(p) {
      // The second term takes out the table's error, which would swamp a thin slice of the tail.
      const x = standardQuantile()(p);
      return scaleBits * (p < 1 ? shape * gammaCdf(shape + 1, x) + x * (p - gammaCdf(shape, x)) : shape);
    },
    logMgf,
    logTailMgf: (s, p) => logMgf(s) + Math.log1p(-gammaCdf(shape, standardQuantile()(p) * (1 - s * scaleBits))),
    sample: (random) => scaleBits * sampleGamma(shape, random),
  };
}

export const gammaFields = {
  shape: number(
    { title: 'Shape', description: 'The squared mean over the variance.' },
    { atLeast: 0.03, atMost: 100_000 },
  ),
  rate: amount('Rate', 'The mean over the variance, per unit.'),
};

export const gamma = defineMarginal({
  type: 'gamma',
  title: 'Gamma',
  summary: 'A skewed bell with an exponential tail; its mean is shape / rate.',
  parameters: gammaFields,
  example: { shape: 3, rate: 0.023 },
  create: ({ shape, rate }, unitBits) => gammaDistribution(shape, unitBits / rate),
});
