import { logAdd } from '../../numerics/log-sum.ts';
import { normalCdf, normalDensity, normalQuantile } from '../../numerics/normal.ts';
import { defineMarginal, meanField, stdField } from './declare.ts';

export const normal = defineMarginal({
  type: 'normal',
  title: 'Normal',
  summary: 'Gaussian, with negative values cut to zero; the cut raises the mean if it is under three deviations.',
  parameters: { mean: meanField, std: stdField },
  example: { mean: 130, std: 25 },
  create(parameters, unitBits) {
    const [centre, std] = [parameters.mean * unitBits, parameters.std * unitBits];
    const z = centre / std;
    const cutShare = normalCdf(-z);
    const lift = normalDensity(z) - z * cutShare;
    const mean = centre + std * lift;
    const variance = std ** 2 * (1 - cutShare - z * lift - lift ** 2);
    const logTailMgf = (s: number, p: number) => {
      const uncut = s * centre + (s * std) ** 2 / 2 + Math.log(normalCdf(s * std - Math.max(-z, normalQuantile(p))));
      return logAdd(Math.log(Math.max(0, cutShare - p)), uncut);
    };
    return {
      mean,
      variance,
      peak: Infinity,
      mgfLimit: Infinity,
      cdf: (bits) => (bits < 0 ? 0 : normalCdf((bits - centre) / std)),
      quantile: (p) => Math.max(0, centre + std * normalQuantile(p)),
      partialMean: (p) =>
        p <= cutShare ? 0 : centre * (p - cutShare) + std * (normalDensity(z) - normalDensity(normalQuantile(p))),
      // The closed form cancels for tiny s, where two cumulants are exact to rounding.
      logMgf: (s) => (s * std < 1e-5 ? s * mean + (s * s * variance) / 2 : logTailMgf(s, 0)),
      logTailMgf,
      sample: (random) => Math.max(0, centre + std * random.normal()),
    };
  },
});
