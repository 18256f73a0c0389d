import { ROUNDING } from '../../scenario/envelope.ts';

/** Anick, Mitra and Sondhi's units: the peak rate and the mean burst's length are both 1. */
export interface OnOffSystem {
  sources: number;
  /** λ: the mean burst over the mean silence. */
  lambda: number;
  /** Between 0 and `sources`, and above the mean rate. */
  capacity: number;
}

/**
 * The queue's distribution is a sum of terms φ·e^{−θx}, where the generating function of φ over the number of sources
 * that are on is (1 + ρ₊u)^{N−k} (1 + ρ₋u)^k. Each list of θ is indexed by k, and grows in size.
 */
export interface Modes {
  /** θ > 0: one for each state in which the buffer fills. */
  decaying: Float64Array;
  /** θ ≤ 0: one for each state in which it drains. Only a finite buffer has these, apart from the first, θ = 0. */
  growing: Float64Array;
}

export function modesOf({ sources, lambda, capacity }: OnOffSystem): Modes {
  // At a whole number of peaks one state neither fills nor drains, and has no mode.
  const whole = Math.round(capacity);
  const c = Math.abs(capacity - whole) <= ROUNDING * capacity && whole < sources ? whole : capacity;
  const root = (k: number, side: number) => {
    const pairs = k * (sources - k);
    const centre = (sources / 2) * (c * (1 + lambda) - sources * lambda) + (lambda - 1) * pairs;
    const offset = side * (sources / 2 - k) * Math.sqrt((lambda * (sources - c) - c) ** 2 + 4 * lambda * pairs);
    // Of the two forms of a quadratic's root, the one that doesn't cancel.
    return centre * offset > 0
      ? (centre + offset) / ((sources - k - c) * (c - k))
      : (-((1 + lambda) ** 2) * pairs) / (centre - offset);
  };
  return {
    decaying: new Float64Array(sources - Math.floor(c)).map((_, k) => root(k, 1)),
    growing: new Float64Array(Math.ceil(c)).map((_, k) => root(k, -1)),
  };
}

/** ρ₊ for one source; ρ₋ is −λ/ρ₊. */
function onToOffRatio(lambda: number, theta: number): number {
  const shift = theta + lambda - 1;
  const gap = Math.sqrt(shift * shift + 4 * lambda);
  return shift > 0 ? (shift + gap) / 2 : (2 * lambda) / (gap - shift);
}

/** ln |φ with none on / φ with all on|. */
export function logNoneOverAll({ sources, lambda }: OnOffSystem, k: number, theta: number): number {
  return (2 * k - sources) * Math.log(onToOffRatio(lambda, theta)) - k * Math.log(lambda);
}

/** ln |Σφ / φ with all on|, for θ > 0. */
export function logSumOverAll({ sources, lambda }: OnOffSystem, k: number, theta: number): number {
  const ratio = onToOffRatio(lambda, theta);
  // (1 + ρ₊)(1 + ρ₋) = θ.
  return (sources - k) * Math.log1p(1 / ratio) + k * Math.log((theta * ratio) / (lambda * (1 + ratio)));
}

/** ln Π |θᵢ − from|, leaving out the θᵢ at index `skip`. Logarithms are taken only as the product leaves its range. */
export function logDistances(thetas: Float64Array, from: number, skip = -1): number {
  let logarithm = 0;
  let product = 1;
  for (let i = 0; i < thetas.length; i++) {
    if (i !== skip) product *= Math.abs(thetas[i] - from);
    if (product > 1e200 || product < 1e-200) {
      logarithm += Math.log(product);
      product = 1;
    }
  }
  return logarithm + Math.log(product);
}

/** ln of the share below which the rest of a sum is left out. */
export const LOG_NEGLIGIBLE = -32;
