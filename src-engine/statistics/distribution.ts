import { perSeries } from './per-series.ts';

const HISTOGRAM_BINS = 60;
const RANKS_PER_DECADE = 16;

export const sortedBits = perSeries(({ bits }) => bits.toSorted());

/** How many of a rising list's values are at most `value`. */
export function countAtMost(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Values of a rising list at probabilities spaced evenly in log odds, so that both tails are seen as well as the body. */
export function quantilePoints(sorted: Float64Array): { probability: number; value: number }[] {
  const count = sorted.length;
  const steps = Math.ceil(RANKS_PER_DECADE * Math.log10(2 * count));
  const ranks = Array.from({ length: 2 * steps + 1 }, (_, step) =>
    Math.floor(count / (1 + 10 ** ((steps - step) / RANKS_PER_DECADE))),
  );
  return [...new Set(ranks)].map((rank) => ({ probability: (rank + 0.5) / count, value: sorted[rank] }));
}

/** The size that every value is a whole multiple of, such as a byte or a cell; null where there is none. */
export const commonUnitBits = perSeries(({ bits }): number | null => {
  let unit = 0;
  for (let i = 0; i < bits.length; i++) {
    if (!Number.isSafeInteger(bits[i])) return null;
    for (let rest = bits[i]; rest > 0;) [unit, rest] = [rest, unit % rest];
  }
  return unit || null;
});

/** The share of a rising list in each of about 60 equal bins. Each bin holds the same number of multiples of `unit`. */
export function histogram(sorted: Float64Array, unit: number | null): { centre: number; share: number }[] {
  const [least, range] = [sorted[0], sorted[sorted.length - 1] - sorted[0]];
  if (range === 0) return [{ centre: least, share: 1 }];
  const width = unit ? unit * Math.ceil(range / unit / HISTOGRAM_BINS) : range / (HISTOGRAM_BINS - 1);
  const start = least - (unit ?? width) / 2;
  return Array.from({ length: Math.ceil((least + range - start) / width) }, (_, bin) => ({
    centre: start + (bin + 0.5) * width,
    share: (countAtMost(sorted, start + (bin + 1) * width) - countAtMost(sorted, start + bin * width)) / sorted.length,
  }));
}

/** Kolmogorov and Smirnov's distance: the largest difference between the distribution functions of two rising lists. */
export function distributionDistance(a: Float64Array, b: Float64Array): number {
  const values = [...quantilePoints(a), ...quantilePoints(b)].map(({ value }) => value * (1 + 1e-9));
  return Math.max(
    ...values.map((value) => Math.abs(countAtMost(a, value) / a.length - countAtMost(b, value) / b.length)),
  );
}
