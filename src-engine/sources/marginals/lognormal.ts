import { normalCdf, normalQuantile } from '../../numerics/normal.ts';
import { defineMarginal, meanField, stdField } from './declare.ts';

export const lognormal = defineMarginal({
  type: 'lognormal',
  title: 'Lognormal',
  summary: 'A heavy tail, given by the mean and deviation of the values themselves, not of their logarithms.',
  parameters: { mean: meanField, std: stdField },
  example: { mean: 130, std: 75 },
  create(parameters, unitBits) {
    const mean = parameters.mean * unitBits;
    const sigma = Math.sqrt(Math.log1p((parameters.std / parameters.mean) ** 2));
    const median = mean * Math.exp(-(sigma ** 2) / 2);
    return {
      mean,
      variance: (parameters.std * unitBits) ** 2,
      peak: Infinity,
      mgfLimit: 0,
      cdf: (bits) => (bits > 0 ? normalCdf(Math.log(bits / median) / sigma) : 0),
      quantile: (p) => median * Math.exp(sigma * normalQuantile(p)),
      partialMean: (p) => mean * normalCdf(normalQuantile(p) - sigma),
      logMgf: (s) => (s > 0 ? Infinity : 0),
      logTailMgf: (s, p) => (s > 0 ? Infinity : Math.log1p(-p)),
      sample: (random) => median * Math.exp(sigma * random.normal()),
    };
  },
});
