import { formatNumber, formatTime } from '../scenario/format.ts';
import { momentsOf } from './moments.ts';
import { perSeries } from './per-series.ts';
import type { Series } from './series.ts';
import { varianceTimeCurve, type WindowVariance } from './windows.ts';

/** An estimate counts as settled only if this many of its windows fit: its standard error is then 20% at most. */
export const LEAST_WINDOWS = 128;
/** How many standard errors a longer window may lie above, or below, what a shorter one predicts. */
const MOST_RISE = 3;
const MOST_FALL = 3.5;

/** γ = lim Var A(t) / t, in bits²/s. */
export interface GammaEstimate {
  /** The best guess so far, even where it has not settled. */
  gamma: number;
  /** A 95% interval, which means something only where the estimate has settled. */
  low: number;
  high: number;
  windowSeconds: number;
  settled: boolean;
  /** Var A(w) / w against the window w. It levels off at γ, if γ exists. */
  byWindow: { windowSeconds: number; gamma: number }[];
}

/** The slope of Var A(t) from a window to its double: the sum of autocovariances under a flat-top taper. */
function slopeAt(curve: WindowVariance[], octave: number): number {
  return (curve[octave + 1].variance - curve[octave].variance) / curve[octave].slots;
}

/** Whether Var A(t) goes on along the same straight line through every longer window, within sampling error. */
function staysStraight(curve: WindowVariance[], octave: number): boolean {
  const slope = slopeAt(curve, octave);
  const [short, doubled] = [curve[octave], curve[octave + 1]];
  return curve.slice(octave + 2).every(({ slots, variance, windows }) => {
    const predicted = doubled.variance + slope * (slots - doubled.slots);
    // The difference weights the autocovariances by a triangle, whose square gives its variance.
    const error = (1 - doubled.slots / slots) * Math.sqrt(((4 / 3) * (1 - short.slots / slots)) / (windows - 1));
    // The cube root makes a ratio of variances nearly normal (Wilson and Hilferty).
    const score = (3 * (Math.cbrt(variance / predicted) - 1)) / error;
    return score < MOST_RISE && score > -MOST_FALL;
  });
}

/**
 * Estimates γ from the slots seen so far, in time linear in their number. The window is twice the shortest one that
 * outlasts the correlations it measures and that no longer window contradicts.
 */
export const estimateGamma = perSeries((series): GammaEstimate => {
  const { slotSeconds, bits } = series;
  const { variance } = momentsOf(series);
  // Measuring from the series' own mean hides this share of each variance.
  const curve = varianceTimeCurve(series).map((point) => ({
    ...point,
    variance: point.variance / (1 - point.slots / bits.length),
  }));
  const byWindow = curve.map((point) => ({
    windowSeconds: point.slots * slotSeconds,
    gamma: point.variance / (point.slots * slotSeconds),
  }));
  if (variance === 0 || curve.length < 3) {
    const gamma = variance / slotSeconds;
    return { gamma, low: gamma, high: gamma, windowSeconds: slotSeconds, settled: variance === 0, byWindow };
  }

  const adequate = curve.slice(0, -2).findIndex(({ slots }, octave) => {
    const slope = slopeAt(curve, octave);
    const outlasts = slots >= (0.75 * slope) / variance;
    return slope > 0 && outlasts && slopeAt(curve, octave + 1) > 0 && staysStraight(curve, octave);
  });
  const { slots, windows, variance: longestVariance } = curve[adequate < 0 ? curve.length - 1 : adequate + 1];
  const gamma = (adequate < 0 ? longestVariance / slots : slopeAt(curve, adequate + 1)) / slotSeconds;
  const margin = Math.exp(1.96 * Math.sqrt(16 / (3 * windows)));
  const settled = adequate >= 0 && windows >= LEAST_WINDOWS;
  return { gamma, low: gamma / margin, high: gamma * margin, windowSeconds: slots * slotSeconds, settled, byWindow };
});

/** Why an estimate that has not settled can't be used, as a clause that begins "γ". */
export function unsettledReason(series: Series): string {
  const { byWindow } = estimateGamma(series);
  if (series.bits.length < 2 * LEAST_WINDOWS || byWindow.length < 4) {
    return `γ never settles in so short a series (it needs ${2 * LEAST_WINDOWS} slots or more, in long runs), so E* is not to be trusted here`;
  }
  const ranked = byWindow.toSorted((a, b) => a.gamma - b.gamma);
  const [least, most] = [ranked[0], ranked[ranked.length - 1]];
  const rises = most.windowSeconds > least.windowSeconds;
  const [first, second] = (rises ? [least, most] : [most, least]).map((point) => formatTime(point.windowSeconds));
  const factor = least.gamma > 1e-9 * most.gamma ? `${formatNumber(most.gamma / least.gamma, 2)}-fold` : 'to nothing';
  return `γ never settles: it ${rises ? 'grows' : 'falls'} ${factor} between windows of ${first} and ${second}, so E* is not to be trusted here`;
}
