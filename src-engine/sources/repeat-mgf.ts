import { risingRoot } from '../numerics/perron.ts';
import { dot } from '../numerics/vectors.ts';

/** A bounded marginal; values rise. */
interface Masses {
  values: Float64Array;
  probabilities: Float64Array;
}

/**
 * lim ln E e^{θA(k)} / k for DAR(1): the λ at which a run of one value has E e^{θ·work − λ·length} = 1. This is Elwalid
 * et al.'s Theorem 5.1, written as E[g / (1 − ρ − ρg)] = 0 with g = e^{θX−λ} − 1 so that small θ doesn't cancel.
 */
export function repeatGrowthRate({ values, probabilities }: Masses, correlation: number, theta: number): number {
  const top = theta * values[values.length - 1];
  const shortfall = (lambda: number) => {
    let total = 0;
    for (let i = 0; i < values.length; i++) {
      const gain = Math.expm1(theta * values[i] - lambda);
      const room = 1 - correlation - correlation * gain;
      if (!(room > 0)) return -Infinity;
      total -= (probabilities[i] * gain) / room;
    }
    return total;
  };
  return risingRoot(shortfall, Math.max(theta * dot(values, probabilities), top + Math.log(correlation)), top);
}

/** Past this many slots, finding the growth rate is quicker than stepping. */
const MANY_SLOTS = 64;
/** The start is forgotten once every other mode has fallen this far behind the first, in ln. */
const FORGOTTEN = 30;

/**
 * ln E e^{sA(k)} from the first pole of its generating function u / (1 − (1 − ρ)u), where u(z) = E[ze^{sX} / (1 − ρze^{sX})].
 * No other mode grows faster than a run of the largest value. Undefined while they may still count.
 */
function settledLogMgf(masses: Masses, correlation: number, s: number, slots: number): number | undefined {
  const { values, probabilities } = masses;
  const growth = repeatGrowthRate(masses, correlation, s);
  if (!(slots * (growth - s * values[values.length - 1] - Math.log(correlation)) > FORGOTTEN)) return undefined;
  const slopes = values.map((value) => {
    const gain = Math.expm1(s * value - growth);
    return (1 + gain) / (1 - (correlation * gain) / (1 - correlation)) ** 2;
  });
  return slots * growth - Math.log(dot(slopes, probabilities));
}

/** Slots between looks at whether the growth has settled. */
const STRIDE = 16;

/** ln E e^{sA(k)} for DAR(1), slot by slot until the growth is steady. */
export function repeatLogMgf(masses: Masses, correlation: number, s: number, slots: number): number {
  const settled = slots > MANY_SLOTS ? settledLogMgf(masses, correlation, s, slots) : undefined;
  if (settled !== undefined) return settled;
  const { values, probabilities } = masses;
  const last = values.length - 1;
  const weights = values.map((value) => Math.exp(s * (value - values[last])));
  const shares = probabilities.slice();
  let [logTotal, scale, earlierStep] = [0, 1, NaN];
  for (let slot = 1; slot <= slots; slot++) {
    const keep = correlation / scale;
    scale = 0;
    for (let i = 0; i <= last; i++) {
      scale += shares[i] = weights[i] * (keep * shares[i] + (1 - correlation) * probabilities[i]);
    }
    const step = Math.log(scale);
    logTotal += step;
    if (slot % STRIDE > 0) continue;
    if (Math.abs(step - earlierStep) < 1e-13 && scale >= correlation) {
      logTotal += step * (slots - slot);
      break;
    }
    earlierStep = step;
  }
  return s * values[last] * slots + logTotal;
}
