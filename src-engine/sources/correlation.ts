import { integrate } from '../numerics/quadrature.ts';
import { lazy } from './lazy.ts';

export type Autocovariance = (lag: number) => number;

/** Sums of an autocovariance: lag by lag up to `roughLags`, and beyond, where it must be smooth, by quadrature. */
export function covarianceSums(autocovariance: Autocovariance, roughLags: number) {
  const table = lazy(() => {
    const sums = new Float64Array(roughLags + 1);
    const moments = new Float64Array(roughLags + 1);
    for (let lag = 1; lag <= roughLags; lag++) {
      const covariance = autocovariance(lag);
      sums[lag] = sums[lag - 1] + covariance;
      moments[lag] = moments[lag - 1] + lag * covariance;
    }
    return { sums, moments };
  });

  /** Σ (1 − |lag|/slots) · covariance over |lag| ≤ reach. */
  function tapered(slots: number, reach: number): number {
    const { sums, moments } = table();
    const near = Math.min(reach, roughLags);
    const [from, to] = [Math.log(near + 0.5), Math.log(reach + 0.5)];
    const term = (lag: number) => lag * (1 - lag / slots) * autocovariance(lag);
    const far = to > from ? integrate((y) => term(Math.exp(y)), from, to, Math.ceil(to - from)) : 0;
    return Math.max(0, autocovariance(0) + 2 * (sums[near] - moments[near] / slots + far));
  }

  return {
    /** The variance of the sum of this many slots. */
    sumVariance: (slots: number) => (slots > 0 ? slots * tapered(slots, slots) : 0),
    /** Its limit per slot, given the lag past which correlations are nil. */
    varianceRate: (reach: number) => tapered(Infinity, reach),
  };
}

/**
 * The covariance of f(X) and f(Y) as a function of the correlation r of X and Y: Σ cⱼ² rʲ, where cⱼ is f's coefficient on
 * the jth orthonormal polynomial. This is Mehler's formula for Gaussian pairs, and holds for Poisson pairs too.
 * `integrals[i]` is f's integral where X is `points[i]`; `step(j)` gives the recurrence
 * norm(j + 1) Pⱼ₊₁ = (x − centre(j)) Pⱼ − norm(j) Pⱼ₋₁. What the `terms` leave of `variance` goes to the next power.
 */
export function transformedCovariance(
  points: Float64Array,
  integrals: Float64Array,
  step: (order: number) => { centre: number; norm: number },
  terms: number,
  variance: number,
): (correlation: number) => number {
  const squares: number[] = [];
  let [earlier, current] = [points.map(() => 0), points.map(() => 1)];
  let rest = variance;
  for (let order = 0; order < terms; order++) {
    const [{ centre, norm }, next] = [step(order), step(order + 1)];
    [earlier, current] = [current, points.map((x, i) => ((x - centre) * current[i] - norm * earlier[i]) / next.norm)];
    squares.push(Math.min(rest, current.reduce((total, value, i) => total + value * integrals[i], 0) ** 2));
    rest -= squares[order];
  }
  squares.push(rest);
  return (correlation) => {
    let total = 0;
    for (let j = 0, power = correlation; j < squares.length && (j < 2 || Math.abs(power) > 1e-14); j++) {
      total += squares[j] * power;
      power *= correlation;
    }
    return total;
  };
}
