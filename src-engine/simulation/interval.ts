import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Estimate, Interval } from './result.ts';

export const CONFIDENCE = 0.95;

/**
 * For a look that may end a run because its interval clears a target. Looks come each time the run has grown by a
 * quarter, so even fifty of them add only 2.5% to the chance of a wrong verdict.
 */
export const LOOK_CONFIDENCE = 0.999;

/**
 * Σ amount / Σ base over independent replications: lost over offered bits, say. With a base of 1 it is a plain mean.
 * Amounts are not negative.
 */
export class RatioTally {
  count = 0;
  /** Replications whose amount was above zero. */
  hits = 0;
  /** The most that one replication's ratio has been. */
  largest = 0;
  private meanAmount = 0;
  private meanBase = 0;
  private amountSquares = 0;
  private baseSquares = 0;
  private products = 0;

  add(amount: number, base = 1): void {
    const amountStep = amount - this.meanAmount;
    const baseStep = base - this.meanBase;
    this.count++;
    if (amount > 0) this.hits++;
    if (amount > this.largest * base) this.largest = amount / base;
    this.meanAmount += amountStep / this.count;
    this.meanBase += baseStep / this.count;
    this.amountSquares += amountStep * (amount - this.meanAmount);
    this.baseSquares += baseStep * (base - this.meanBase);
    this.products += amountStep * (base - this.meanBase);
  }

  copy(): RatioTally {
    return Object.assign(new RatioTally(), this);
  }

  get hasBase(): boolean {
    return this.meanBase > 0;
  }

  get value(): number {
    return this.hits === 0 ? 0 : this.meanAmount / this.meanBase;
  }

  /** By the delta method; infinite with fewer than two replications. */
  get standardError(): number {
    if (this.count < 2) return Infinity;
    if (this.hits === 0) return 0;
    const residual = this.amountSquares - 2 * this.value * this.products + this.value ** 2 * this.baseSquares;
    return Math.sqrt(Math.max(0, residual) / (this.count - 1) / this.count) / this.meanBase;
  }

  interval(confidence = CONFIDENCE): Interval & { value: number } {
    return logInterval(this.value, this.standardError, this.count, confidence);
  }

  /** As a probability. With no hit, `high` is `bound`: by default, the most that a replication's chance of one can be. */
  probability(confidence = CONFIDENCE, bound = unseenEvents(confidence) / this.count): Estimate {
    if (this.hits === 0) return { value: null, low: 0, high: Math.min(1, bound) };
    const { value, low, high } = this.interval(confidence);
    return { value: Math.min(1, value), low: Math.min(1, low), high: Math.min(1, high) };
  }
}

let lastQuantile = { count: NaN, confidence: NaN, value: NaN };

/** Remembers its last answer, since a result asks for the same one hundreds of times. */
function studentQuantile(count: number, confidence: number): number {
  if (count !== lastQuantile.count || confidence !== lastQuantile.confidence) {
    lastQuantile = { count, confidence, value: tQuantile((1 + confidence) / 2, count - 1) };
  }
  return lastQuantile.value;
}

/**
 * Student's interval for the logarithm of a positive mean of `count` replications. Amounts that come in rare clumps are
 * skewed to the right, and the symmetric interval then falls short of the truth too often.
 */
function logInterval(value: number, standardError: number, count: number, confidence: number) {
  if (count < 2) return { value, low: 0, high: Infinity };
  const factor = value > 0 ? Math.exp((studentQuantile(count, confidence) * standardError) / value) : 1;
  return { value, low: value / factor, high: value * factor };
}

/** The most independent events that can be expected of a run that saw none: 3 at 95%. */
export function unseenEvents(confidence: number): number {
  return -Math.log(1 - confidence);
}

/** The half-width as a share of the value; infinite where no event was seen. */
export function relativeHalfWidth({ value, low, high }: Estimate): number {
  return value ? (high - low) / 2 / value : Infinity;
}

/** The share of the work for a precision that has been done: a half-width shrinks as the root of the work. */
export function workDone(halfWidth: number, precision: number): number {
  return (precision / halfWidth) ** 2;
}

/** A figure with no sampling error. A `high` of zero says that the event cannot happen. */
export function certain(value: number): Estimate {
  return { value: value > 0 ? value : null, low: value, high: value };
}
