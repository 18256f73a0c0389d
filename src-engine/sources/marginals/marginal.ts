import type { Random } from '../../numerics/random.ts';

/** The distribution of the bits in one slot. */
export interface Marginal {
  readonly mean: number;
  readonly variance: number;
  /** Infinite when unbounded. */
  readonly peak: number;
  /** Present when the distribution is discrete; values rise. */
  readonly atoms?: { values: Float64Array; probabilities: Float64Array };
  cdf(bits: number): number;
  quantile(probability: number): number;
  /** ln E e^{sX}; infinite where it diverges. */
  logMgf(s: number): number;
  sample(random: Random): number;
}
