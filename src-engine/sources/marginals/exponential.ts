import { defineMarginal, meanField } from './declare.ts';

export const exponential = defineMarginal({
  type: 'exponential',
  title: 'Exponential',
  summary: 'Its standard deviation equals its mean.',
  parameters: { mean: meanField },
  example: { mean: 130 },
  create(parameters, unitBits) {
    const mean = parameters.mean * unitBits;
    const logTailMgf = (s: number, p: number) =>
      s * mean < 1 ? (1 - s * mean) * Math.log1p(-p) - Math.log1p(-s * mean) : Infinity;
    return {
      mean,
      variance: mean ** 2,
      peak: Infinity,
      mgfLimit: 1 / mean,
      cdf: (bits) => Math.max(0, -Math.expm1(-bits / mean)),
      quantile: (p) => -mean * Math.log1p(-p),
      partialMean: (p) => (p < 1 ? mean * (p + (1 - p) * Math.log1p(-p)) : mean),
      logMgf: (s) => logTailMgf(s, 0),
      logTailMgf,
      sample: (random) => mean * random.exponential(),
    };
  },
});
