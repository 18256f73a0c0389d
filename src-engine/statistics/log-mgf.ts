const BINS = 64;

/**
 * s ↦ ln of the mean of e^{sx} over a sample, for s ≥ 0, at a cost that doesn't depend on the sample's size. Each of 64
 * bins is replaced by two points that keep its mean, variance and largest value. By Bennett's lemma that can only raise
 * the result, and only in the third order of s × the width of a bin.
 */
export function sampleLogMgf(sample: Float64Array): (s: number) => number {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < sample.length; i++) {
    if (sample[i] < least) least = sample[i];
    if (sample[i] > most) most = sample[i];
  }
  if (least === most) return (s) => s * most;

  const width = (most - least) / BINS;
  const [counts, sums, squares, tops] = Array.from({ length: 4 }, () => new Float64Array(BINS + 1));
  for (let i = 0; i < sample.length; i++) {
    const position = (sample[i] - least) / width;
    const bin = Math.floor(position);
    const within = position - bin;
    counts[bin]++;
    sums[bin] += within;
    squares[bin] += within * within;
    if (within > tops[bin]) tops[bin] = within;
  }

  const values: number[] = [];
  const weights: number[] = [];
  counts.forEach((count, bin) => {
    if (count === 0) return;
    const mean = sums[bin] / count;
    const variance = Math.max(0, squares[bin] / count - mean * mean);
    const reach = tops[bin] - mean;
    const topShare = reach > 1e-6 ? variance / (variance + reach * reach) : 0;
    values.push(least + width * (bin + tops[bin]), least + width * (bin + mean - (reach * topShare) / (1 - topShare)));
    weights.push((count / sample.length) * topShare, (count / sample.length) * (1 - topShare));
  });

  return (s) => {
    let sum = 0;
    if (s * Math.max(most, -least) < 1) {
      for (let i = 0; i < values.length; i++) sum += weights[i] * Math.expm1(s * values[i]);
      return Math.log1p(sum);
    }
    for (let i = 0; i < values.length; i++) sum += weights[i] * Math.exp(s * (values[i] - most));
    return s * most + Math.log(sum);
  };
}
