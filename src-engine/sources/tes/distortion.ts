import { logAdd, logSum } from '../../numerics/log-sum.ts';
import { GAUSS_RULE } from '../../numerics/quadrature.ts';
import { firstAtLeast, runningSums, sum } from '../../numerics/vectors.ts';
import type { Distribution } from '../marginals/marginal.ts';

const TOP = 1 - 1e-12;

/** From a position on the unit circle to bits: stitching, then the marginal's quantile. */
export interface Distortion {
  bitsAt(u: number): number;
  /** The mean of `bitsAt` over an arc. */
  meanOver(from: number, to: number): number;
  /** ln of the mean of e^{s·bitsAt} over an arc. */
  logMeanExp(s: number, from: number, to: number): number;
}

/** ln ∫ e^{sQ} between two probabilities. */
function logIntegralOf(marginal: Distribution): (s: number, low: number, high: number) => number {
  if (marginal.atoms) {
    const { values, probabilities } = marginal.atoms;
    const cumulative = runningSums(probabilities).fill(1, -1);
    return (s, low, high) => {
      if (high > TOP) return marginal.logTailMgf(s, low);
      const terms: number[] = [];
      for (let i = firstAtLeast(cumulative, low); low < high; low = cumulative[i++]) {
        terms.push(s * values[i] + Math.log(Math.min(high, cumulative[i]) - low));
      }
      return logSum(terms);
    };
  }
  return function logIntegral(s, low, high): number {
    if (high > TOP) return marginal.logTailMgf(s, low);
    const width = high - low;
    // The quantile may be unbounded at 1, so no panel is much wider than its distance from there.
    if (width > 2 * (1 - high))
      return logAdd(logIntegral(s, low, low + width / 2), logIntegral(s, low + width / 2, high));
    return logSum(
      GAUSS_RULE.map(({ at, weight }) => s * marginal.quantile(low + at * width) + Math.log(weight * width)),
    );
  };
}

export function distortion(marginal: Distribution, stitching: number): Distortion {
  const rising = (u: number) => Math.min(1, u / stitching);
  const falling = (u: number) => Math.min(1, (1 - u) / (1 - stitching));
  /** The probabilities that an arc covers on each side of the stitch, and the length of that side. */
  const sides = (from: number, to: number) =>
    [
      { length: stitching, low: rising(from), high: rising(to) },
      { length: 1 - stitching, low: falling(to), high: falling(from) },
    ].filter(({ length, low }) => length > 0 && low < TOP);
  const logIntegral = logIntegralOf(marginal);
  return {
    bitsAt: (u) => marginal.quantile(Math.min(1 - 1e-16, u < stitching || stitching === 1 ? rising(u) : falling(u))),
    meanOver: (from, to) =>
      sum(
        sides(from, to).map(
          ({ length, low, high }) => length * (marginal.partialMean(high) - marginal.partialMean(low)),
        ),
      ) /
      (to - from),
    logMeanExp: (s, from, to) =>
      logSum(
        sides(from, to).map(({ length, low, high }) => Math.log(length / (to - from)) + logIntegral(s, low, high)),
      ),
  };
}
