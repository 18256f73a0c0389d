import { fitLine } from '../numerics/line-fit.ts';
import { formatNumber, formatTime } from '../scenario/format.ts';
import { momentsOf } from './moments.ts';
import { perSeries } from './per-series.ts';
import type { Series } from './series.ts';
import { varianceTimeCurve, windowExcesses, type WindowVariance } from './windows.ts';

/** An estimate has settled only if this many of its windows fit, and its relative standard error is no larger. */
const LEAST_WINDOWS = 128;
const MOST_ERROR = 0.3;
/** A few hundred frames of a film may all be one scene, and look as if they had no memory. */
const LEAST_SETTLED_SLOTS = 1000;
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
  byWindow: { windowSeconds: number; gamma: number; low: number; high: number }[];
}

/** The slope of Var A(t) from a window to its double: the sum of autocovariances under a flat-top taper. */
function slopeAt(curve: WindowVariance[], octave: number): number {
  return (curve[octave + 1].variance - curve[octave].variance) / curve[octave].slots;
}

/** How many standard errors each window beyond an octave's double lies above what is predicted for it from that octave. */
function scoresBeyond(curve: WindowVariance[], octave: number, predict: (slots: number) => number): number[] {
  const short = curve[octave].slots;
  return curve.slice(octave + 2).map(({ slots, variance, windows }) => {
    // The difference weights the autocovariances by a triangle, whose square gives its variance.
    const error = (1 - (2 * short) / slots) * Math.sqrt(((4 / 3) * (1 - short / slots)) / (windows - 1));
    // The cube root makes a ratio of variances nearly normal (Wilson and Hilferty).
    return (3 * (Math.cbrt(variance / predict(slots)) - 1)) / error;
  });
}

/** Whether Var A(t) goes on along the same straight line through every longer window, within sampling error. */
function staysStraight(curve: WindowVariance[], octave: number): boolean {
  const line = (slots: number) => curve[octave].variance + slopeAt(curve, octave) * (slots - curve[octave].slots);
  return scoresBeyond(curve, octave, line).every((score) => score < MOST_RISE && score > -MOST_FALL);
}

/**
 * Whether one power law that outgrows a straight line explains every window from two octaves below this one: slow growth that
 * `staysStraight` can miss. It is judged on differences of neighbouring windows, which are nearly independent from one
 * octave to the next (Abry and Veitch, 1998, with Haar's wavelet).
 */
function followsPowerLaw(curve: WindowVariance[], octave: number): boolean {
  const first = Math.max(0, octave - 2);
  const points = curve.slice(first, -1).map(({ slots, variance, windows }, index) => ({
    x: Math.log(slots),
    y: Math.log((4 * variance - curve[first + index + 1].variance) / slots),
    weight: windows / 3,
  }));
  const { slope, slopeError, misfit } = fitLine(points);
  const freedom = points.length - 2;
  const doubled = curve[octave + 1];
  const powerLaw = (slots: number) => doubled.variance * (slots / doubled.slots) ** (1 + slope);
  return (
    slope > Math.max(0.1, 3 * slopeError) &&
    misfit < freedom + 3 * Math.sqrt(2 * freedom) &&
    scoresBeyond(curve, octave, powerLaw).every((score) => score > -MOST_FALL)
  );
}

/** The relative standard error of `slopeAt`: what a Gaussian series would give, and more where bursts are rare. */
function relativeError(series: Series, { slots, windows }: WindowVariance): number {
  let [squares, fourths] = [0, 0];
  const excesses = windowExcesses(series, slots);
  for (let i = 0; i < excesses.length; i++) {
    const square = excesses[i] * excesses[i];
    squares += square;
    fourths += square * square;
  }
  const excessKurtosis = squares > 0 ? (excesses.length * fourths) / squares ** 2 - 3 : 0;
  return Math.sqrt((16 / 3 + 2 * Math.max(0, excessKurtosis)) / windows);
}

function withInterval(gamma: number, error: number) {
  const margin = Math.exp(1.96 * error);
  return { gamma, low: gamma / margin, high: gamma * margin };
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
    ...withInterval(point.variance / (point.slots * slotSeconds), Math.sqrt(4 / 3 / point.windows)),
  }));
  if (variance === 0 || curve.length < 3) {
    const gamma = variance / slotSeconds;
    return { ...withInterval(gamma, 0), windowSeconds: slotSeconds, settled: variance === 0, byWindow };
  }

  const adequate = curve.slice(0, -2).findIndex(({ slots }, octave) => {
    const slope = slopeAt(curve, octave);
    const outlasts = slots >= (0.75 * slope) / variance;
    return slope > 0 && outlasts && slopeAt(curve, octave + 1) > 0 && staysStraight(curve, octave);
  });
  const window = curve[adequate < 0 ? curve.length - 1 : adequate + 1];
  const { slots, windows } = window;
  const gamma = (adequate < 0 ? window.variance / slots : slopeAt(curve, adequate + 1)) / slotSeconds;
  const error = relativeError(series, window);
  const settled =
    bits.length >= LEAST_SETTLED_SLOTS &&
    adequate >= 0 &&
    windows >= LEAST_WINDOWS &&
    error <= MOST_ERROR &&
    !followsPowerLaw(curve, adequate);
  return { ...withInterval(gamma, error), windowSeconds: slots * slotSeconds, settled, byWindow };
});

/** Why an estimate that has not settled can't be used, as a clause that begins "γ". */
export function unsettledReason(series: Series): string {
  const { byWindow } = estimateGamma(series);
  if (series.bits.length < LEAST_SETTLED_SLOTS || byWindow.length < 4) {
    return `γ never settles in a series that is short (under 1,000 slots) or badly broken by gaps, so E* is not to be trusted here`;
  }
  const ranked = byWindow.toSorted((a, b) => a.gamma - b.gamma);
  const [least, most] = [ranked[0], ranked[ranked.length - 1]];
  const rises = most.windowSeconds > least.windowSeconds;
  const [first, second] = (rises ? [least, most] : [most, least]).map((point) => formatTime(point.windowSeconds));
  const factor = least.gamma > 1e-9 * most.gamma ? `${formatNumber(most.gamma / least.gamma, 2)}-fold` : 'to nothing';
  return `γ never settles: it ${rises ? 'grows' : 'falls'} ${factor} between windows of ${first} and ${second}, so E* is not to be trusted here`;
}
