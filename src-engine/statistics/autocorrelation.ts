import { correlate } from '../numerics/correlate.ts';
import { sum } from '../numerics/vectors.ts';
import { momentsOf } from './moments.ts';
import { perSeries } from './per-series.ts';
import { runsOf } from './runs.ts';

const MOST_LAGS = 2 ** 13;
const BLOCK_SLOTS = 2 ** 16 - MOST_LAGS;

/**
 * The autocorrelation from lag 0 to a tenth of the series' length, or to 8,192. Only slots of the same run are paired,
 * and it ends early where gaps leave too few pairs. Empty for a constant series.
 */
export const autocorrelationOf = perSeries((series): Float64Array => {
  const { bits } = series;
  const { mean, variance } = momentsOf(series);
  if (variance === 0) return new Float64Array(0);
  const maxLag = Math.min(MOST_LAGS, Math.floor(bits.length / 10));
  const [products, pairs] = [new Float64Array(maxLag + 1), new Float64Array(maxLag + 1)];
  for (const { from, to } of runsOf(series)) {
    const reach = Math.min(maxLag, to - from - 1);
    for (let start = from; start < to; start += BLOCK_SLOTS) {
      const ahead = bits.subarray(start, Math.min(to, start + BLOCK_SLOTS + reach)).map((value) => value - mean);
      correlate(ahead.subarray(0, BLOCK_SLOTS), ahead, reach).forEach((product, lag) => (products[lag] += product));
    }
    for (let lag = 0; lag <= reach; lag++) pairs[lag] += to - from - lag;
  }
  const lags = pairs.findLastIndex((count) => count >= bits.length / 4) + 1;
  return products.subarray(0, lags).map((product, lag) => product / pairs[lag] / variance);
});

/** Means over bands of lags, each an odd number wide, so that it has a middle, and about its lag over `lagsPerWidth`. */
export function autocorrelationBands(
  autocorrelation: Float64Array,
  lagsPerWidth: number,
): { lag: number; correlation: number }[] {
  const bands = [];
  for (let from = 1; from < autocorrelation.length;) {
    const band = autocorrelation.subarray(from, from + 1 + 2 * Math.floor(from / (2 * lagsPerWidth)));
    bands.push({ lag: from + Math.floor(band.length / 2), correlation: sum(band) / band.length });
    from += band.length;
  }
  return bands;
}
