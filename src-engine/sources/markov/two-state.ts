// A rate that switches between two levels, as Heffes and Lucantoni (1986) match it to moments.

/** The share of the rate's variance, or third cumulant, that survives averaging over x of its time constants. */
export const varianceKept = (x: number) => (x < 1e-3 ? 1 - x / 3 : (2 * (x + Math.expm1(-x))) / x ** 2);
export const skewKept = (x: number) => (x < 1e-2 ? 1 - x / 2 : (6 * (2 * x + (x + 2) * Math.expm1(-x))) / x ** 3);

/**
 * The two levels of a rate with these cumulants, and the chain between them, which relaxes at `relaxation` a second.
 * Where the third cumulant would take a negative level, the low one is 0 and that cumulant alone is given up.
 */
export function twoStateChain(mean: number, variance: number, thirdCumulant: number, relaxation: number) {
  // The levels' distances from the mean have the variance as their product, and this as their difference.
  const skew = thirdCumulant / variance;
  const wantedDrop = (Math.sqrt(skew ** 2 + 4 * variance) - skew) / 2;
  const drop = Math.min(mean, wantedDrop);
  const rise = variance / drop;
  const [up, down] = [drop, rise].map((distance) => (relaxation * distance) / (drop + rise));
  const generator = [
    [-up, up],
    [down, -down],
  ];
  return { generator, levels: [mean - drop, mean + rise], thirdMomentMatched: wantedDrop <= mean };
}
