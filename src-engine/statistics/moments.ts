import { clamp } from '../numerics/vectors.ts';
import { perSeries } from './per-series.ts';
import { runsOf } from './runs.ts';

/** Of the bits in a slot. */
interface Moments {
  total: number;
  mean: number;
  /** Over n, not n − 1: the variance of the series when it is replayed. */
  variance: number;
  thirdCumulant: number;
  least: number;
  peak: number;
  /** The correlation of neighbouring slots; null where nothing varies, or no two slots are neighbours. */
  lag1: number | null;
}

export const momentsOf = perSeries((series): Moments => {
  const { bits } = series;
  let [total, least, peak] = [0, Infinity, 0];
  for (let i = 0; i < bits.length; i++) {
    total += bits[i];
    if (bits[i] < least) least = bits[i];
    if (bits[i] > peak) peak = bits[i];
  }
  // Rounding must not make a constant series look as if it varied.
  if (peak - least <= 1e-12 * peak)
    return { total, mean: peak, variance: 0, thirdCumulant: 0, least, peak, lag1: null };

  const mean = total / bits.length;
  const runs = runsOf(series);
  let [squares, cubes, products] = [0, 0, 0];
  for (const { from, to } of runs) {
    let previous = 0;
    for (let i = from; i < to; i++) {
      const deviation = bits[i] - mean;
      squares += deviation * deviation;
      cubes += deviation * deviation * deviation;
      products += deviation * previous;
      previous = deviation;
    }
  }
  const pairs = bits.length - runs.length;
  const lag1 = pairs > 0 ? clamp(((products / squares) * (bits.length - 1)) / pairs, -1, 1) : null;
  return { total, mean, variance: squares / bits.length, thirdCumulant: cubes / bits.length, least, peak, lag1 };
});
