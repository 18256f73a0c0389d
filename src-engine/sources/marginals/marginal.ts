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
  /** Many samples at once, where that is faster. */
  fill?(samples: Float64Array, random: Random): void;
}

/** What transforms of a marginal need besides. Q is the quantile function. */
export interface Distribution extends Marginal {
  /** The MGF is finite below this s: zero for a heavy tail, and infinite for a bounded or Gaussian one. */
  readonly mgfLimit: number;
  /** Of a bounded marginal: its atoms, or a quadrature rule for its density. */
  readonly masses?: Marginal['atoms'];
  /** ∫ Q from 0 to `probability`. */
  partialMean(probability: number): number;
  /** ln ∫ e^{sQ} from `probability` to 1. */
  logTailMgf(s: number, probability: number): number;
}
