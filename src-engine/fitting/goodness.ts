import { sum } from '../numerics/vectors.ts';
import { autocorrelationOf } from '../statistics/autocorrelation.ts';
import { correlationError, lagsWithMemory } from '../statistics/correlation-laws.ts';
import { distributionDistance, sortedBits } from '../statistics/distribution.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { Series } from '../statistics/series.ts';

const MEASURED_SLOTS = 2 ** 18;

/** The model's sample paths, measured as the trace was. */
export interface Goodness {
  meanRate: number;
  stdRate: number;
  lag1: number | null;
  /** Kolmogorov and Smirnov's distance from the trace's distribution: 0 is a match, 1 no overlap. */
  distributionDistance: number;
  /** The root mean square difference from the trace's autocorrelation. */
  autocorrelationError: number | null;
}

export function goodnessOf(series: Series, allPaths: Series[]): Goodness {
  const { slotSeconds } = series;
  const slots = allPaths[0].bits.length;
  const paths = allPaths.slice(0, Math.ceil(MEASURED_SLOTS / slots));
  const pooled = { slotSeconds, bits: new Float64Array(paths.length * slots) };
  paths.forEach((path, index) => pooled.bits.set(path.bits, index * slots));
  const { mean, variance } = momentsOf(pooled);
  // Each path is measured from its own mean, so that it is biased as the trace is.
  const autocorrelations = paths.map(autocorrelationOf).filter(({ length }) => length > 1);
  const modelled = (lag: number) => sum(autocorrelations.map((path) => path[lag])) / autocorrelations.length;
  const varies = autocorrelations.length > 0;
  return {
    meanRate: mean / slotSeconds,
    stdRate: Math.sqrt(variance) / slotSeconds,
    lag1: varies ? modelled(1) : null,
    distributionDistance: distributionDistance(sortedBits(series), sortedBits(pooled)),
    autocorrelationError: varies ? correlationError(lagsWithMemory(autocorrelationOf(series)), modelled) : null,
  };
}
