import { normalQuantile } from '../numerics/normal.ts';
import { clamp, firstAtLeast } from '../numerics/vectors.ts';
import { gammaDistribution } from '../sources/marginals/gamma.ts';
import { commonUnitBits, histogram, quantilePoints, sortedBits } from './distribution.ts';
import { momentsOf } from './moments.ts';
import type { Series } from './series.ts';

export type ReferenceLaw = 'normal' | 'gamma' | 'lognormal';

/** The distribution of a varying series' rate, in b/s. */
export interface RateShape {
  histogram: { bps: number; share: number }[];
  quantiles: {
    probability: number;
    bps: number;
    /** The share of slots at or above `bps`: more than 1 − `probability` where values tie. */
    shareReaching: number;
    /** The same quantile of three laws with the series' mean and variance. */
    references: Record<ReferenceLaw, number>;
  }[];
}

export function rateShapeOf(series: Series): RateShape {
  const { slotSeconds } = series;
  const sorted = sortedBits(series);
  const { mean, variance } = momentsOf(series);
  const [meanBps, spread] = [mean / slotSeconds, variance / mean ** 2];
  const shape = clamp(1 / spread, 0.03, 1e5);
  const gamma = gammaDistribution(shape, meanBps / shape);
  const logStd = Math.sqrt(Math.log1p(spread));
  return {
    histogram: histogram(sorted, commonUnitBits(series)).map(({ centre, share }) => ({
      bps: centre / slotSeconds,
      share,
    })),
    quantiles: quantilePoints(sorted).map(({ probability, value }) => {
      const z = normalQuantile(probability);
      return {
        probability,
        bps: value / slotSeconds,
        shareReaching: 1 - firstAtLeast(sorted, value) / sorted.length,
        references: {
          normal: meanBps * (1 + z * Math.sqrt(spread)),
          gamma: gamma.quantile(probability),
          lognormal: meanBps * Math.exp(logStd * (z - logStd / 2)),
        },
      };
    }),
  };
}
