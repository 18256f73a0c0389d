import { covarianceSums } from './correlation.ts';
import type { GaussianForm } from './forms.ts';
import { armaCorrelations, armaGenerator, checkStable, coefficientList } from './gaussian/arma.ts';
import { cutGaussian } from './gaussian/paths.ts';
import { gaussianFields, gaussianProperties } from './gaussian/source.ts';
import { defineModel } from './model.ts';

export const ar = defineModel({
  name: 'ar',
  title: 'AR(p)',
  summary: 'A Gaussian rate whose deviation is a weighted sum of the last few, plus noise.',
  parameters: {
    ...gaussianFields,
    coefficients: coefficientList(
      { title: 'Coefficients', description: 'The weights φ₁…φₚ of earlier slots, the latest first.' },
      1,
    ),
  },
  check: ({ coefficients }, refuse) => checkStable('coefficients', { ar: coefficients, ma: [] }, refuse),
  presets: [
    {
      name: 'AR(2) video',
      origin: 'An illustration',
      parameters: { slot: '40 ms', mean: '4 Mb/s', std: '1 Mb/s', coefficients: [0.6, 0.3] },
    },
  ],
  create({ slot: slotSeconds, mean, std, coefficients }) {
    const [meanBits, stdBits] = [mean * slotSeconds, std * slotSeconds];
    const arma = { ar: coefficients, ma: [] };
    const correlations = armaCorrelations(arma);
    const form: GaussianForm = {
      kind: 'gaussian',
      slotSeconds,
      meanBits,
      autocovariance: (lag) => stdBits ** 2 * (correlations[lag] ?? 0),
      autoregression: coefficients,
    };
    const sums = covarianceSums(form.autocovariance, correlations.length);
    return {
      ...gaussianProperties(form, sums.sumVariance, sums.varianceRate(correlations.length)),
      memorySeconds: slotSeconds * correlations.reduce((total, value) => total + Math.abs(value), 0),
      generator: armaGenerator(arma, cutGaussian(meanBits, stdBits), slotSeconds),
    };
  },
});
