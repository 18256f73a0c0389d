import { decline } from '../../declined.ts';
import { clamp } from '../../numerics/vectors.ts';
import { formatNumber } from '../../scenario/format.ts';
import { createMarginal } from '../../sources/marginals/registry.ts';
import { momentsOf } from '../../statistics/moments.ts';
import type { Fitter } from '../fitter.ts';
import { frameOf, unitBitsOf } from '../marginals.ts';
import { rounded } from '../written.ts';

/** Solvers take time in proportion to the peak's count of units, so a finer unit is coarsened to about this many. */
const USUAL_PEAK_UNITS = 5000;
const MOST_PEAK_UNITS = 100_000;
const LEAST_MEAN_KEPT = 0.995;

/** The mass beyond the peak sits at the peak, which lowers the mean: so the peak is raised until the mean is kept. */
function keepingMean(mean: number, variance: number, leastPeak: number) {
  for (let peak = leastPeak; peak <= MOST_PEAK_UNITS; peak = Math.ceil(1.25 * peak)) {
    const marginal = { type: 'negative-binomial' as const, mean, variance, peak };
    if (createMarginal(marginal, 1).mean >= LEAST_MEAN_KEPT * mean) return marginal;
  }
  return undefined;
}

/** Elwalid et al., section 6: a negative binomial by its moments, and the lag-1 correlation. */
export const dar1: Fitter = {
  model: 'dar1',
  fit(series) {
    const { mean, variance, peak, lag1 } = momentsOf(series);
    const own = unitBitsOf(series);
    // A negative binomial needs a variance above its mean, which holds only in units below this.
    const largestUnit = variance / mean;
    const coarsening = Math.min(Math.ceil(peak / own / USUAL_PEAK_UNITS), Math.floor(largestUnit / own / 2));
    const unitBits = own < largestUnit * 0.999 ? own * Math.max(1, coarsening) : Math.floor(largestUnit / 2);
    const peakUnits = Math.ceil(peak / unitBits);
    if (peakUnits > MOST_PEAK_UNITS) return decline('it varies too little for a negative binomial');
    const marginal = keepingMean(rounded(mean / unitBits), rounded(variance / unitBits ** 2), peakUnits);
    if (!marginal) return decline('it is too skewed for a negative binomial');
    const correlation = lag1 ?? 0;
    return {
      source: {
        model: 'dar1',
        ...frameOf(series, marginal, unitBits),
        correlation: rounded(clamp(correlation, 0, 0.99999)),
      },
      notes: [
        correlation < -0.05 && "The trace's lag-1 correlation is negative, and DAR(1) can go no lower than zero.",
        marginal.peak > peakUnits &&
          `To keep the mean, the model's peak is ${formatNumber(marginal.peak / peakUnits, 2)} times the trace's.`,
      ].filter((note) => note !== false),
    };
  },
};
