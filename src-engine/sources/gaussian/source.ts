import { decline, isDeclined, type OrDeclined } from '../../declined.ts';
import { normalCdf, normalDensity } from '../../numerics/normal.ts';
import { rate } from '../../scenario/fields.ts';
import { formatPercent } from '../../scenario/format.ts';
import { slotField } from '../fields.ts';
import type { GaussianForm } from '../forms.ts';
import { wholeSlots } from '../frames.ts';
import type { Source } from '../source.ts';

export const gaussianFields = {
  slot: slotField,
  mean: rate({ title: 'Mean rate', description: 'The average rate of one source.' }),
  std: rate({ title: 'Standard deviation', description: "The spread of a slot's rate about the mean." }),
};

export const NO_GAUSSIAN_PEAK = decline('has no peak rate: its rate is Gaussian');

/** How much cutting negative values to zero adds to the mean of a Gaussian. */
export const liftByCutting = (mean: number, std: number): number =>
  std > 0 ? std * normalDensity(mean / std) - mean * normalCdf(-mean / std) : 0;

/** `share` is the lift over the mean. */
export function cuttingCaveats(share: number): string[] {
  if (share < 0.001) return [];
  return [
    `has a Gaussian rate that goes negative: simulation cuts it to zero, which adds ${formatPercent(share, 2)} to ` +
      'the mean that the formulas use',
  ];
}

/** All that follows from a Gaussian source's variances. `varianceRate` is lim `sumVariance(k)` / k, in bits². */
export function gaussianProperties(
  form: GaussianForm,
  sumVariance: (slots: number) => number,
  varianceRate: OrDeclined<number>,
): Omit<Source, 'generator' | 'memorySeconds'> {
  const { slotSeconds, meanBits } = form;
  const meanBps = meanBits / slotSeconds;
  const rateVariance = form.autocovariance(0) / slotSeconds ** 2;
  const gamma = isDeclined(varianceRate) ? varianceRate : varianceRate / slotSeconds;
  const workVariance = (seconds: number) => sumVariance(wholeSlots(seconds, slotSeconds));
  return {
    meanBps,
    peakBps: NO_GAUSSIAN_PEAK,
    rateVariance,
    gamma,
    effectiveBandwidth: isDeclined(gamma) ? gamma : (theta) => meanBps + (theta * gamma) / 2,
    workLogMgf: (s, seconds) => s * meanBps * seconds + (s * s * workVariance(seconds)) / 2,
    rateLogMgf: (s) => s * meanBps + (s * s * rateVariance) / 2,
    workVariance,
    form,
    caveats: cuttingCaveats(liftByCutting(meanBps, Math.sqrt(rateVariance)) / meanBps),
  };
}
