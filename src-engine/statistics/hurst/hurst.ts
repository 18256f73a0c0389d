import { decline, isDeclined, type OrDeclined } from '../../declined.ts';
import type { Source } from '../../sources/source.ts';
import { estimateGamma } from '../gamma.ts';
import { momentsOf } from '../moments.ts';
import { perSeries } from '../per-series.ts';
import { isShort } from '../runs.ts';
import type { Series } from '../series.ts';
import { aggregate } from '../windows.ts';
import { rescaledRangeHurst } from './rescaled-range.ts';
import { varianceTimeHurst } from './variance-time.ts';
import { whittleHurst } from './whittle.ts';

/** Estimates of H further apart than this are not measuring one power law. */
export const HURST_AGREEMENT = 0.1;

export const HURST_TITLES = { whittle: 'Whittle', varianceTime: 'variance-time', rescaledRange: 'R/S' };

function guarded<Fit extends { hurst: number }>(series: Series, estimate: (series: Series) => OrDeclined<Fit>) {
  if (isShort(series)) return decline('the series is too short');
  if (momentsOf(series).variance === 0) return decline('the series is constant');
  const fit = estimate(series);
  if (isDeclined(fit) || (fit.hurst > 0 && fit.hurst < 1)) return fit;
  return decline('it falls outside the bounds of 0 and 1 that hold for stationary traffic');
}

/** H three ways, each with the reason where it gives no number. */
export const hurstOf = perSeries((series) => ({
  whittle: guarded(series, whittleHurst),
  varianceTime: guarded(series, varianceTimeHurst),
  rescaledRange: guarded(series, rescaledRangeHurst),
}));

/**
 * The power law of Var A(t), where it is credible: γ doesn't settle, H is clear of both ½ and 1, and Whittle's estimate
 * agrees once the series is summed over windows long enough to hide its short-range structure.
 */
export const selfSimilarityOf = perSeries((series): Source['selfSimilarity'] => {
  const fit = guarded(series, varianceTimeHurst);
  if (isDeclined(fit) || fit.hurst < 0.55 || fit.hurst > 0.95 || estimateGamma(series).settled) return undefined;
  const check = whittleHurst(aggregate(series, Math.round(Math.sqrt(fit.fromSlots * fit.toSlots))));
  if (isDeclined(check) || check.low <= 0.5 || Math.abs(check.hurst - fit.hurst) > HURST_AGREEMENT) return undefined;
  return { hurst: fit.hurst, varianceAtOneSecond: fit.varianceAtOneSecond };
});
