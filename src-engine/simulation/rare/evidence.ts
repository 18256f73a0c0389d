import type { Measure } from '../../scenario/multiplex.ts';
import { RatioTally, relativeHalfWidth } from '../interval.ts';
import type { Estimate } from '../result.ts';
import type { GroupTally } from './paths.ts';
import type { RarePlan } from './plan.ts';

/** Fewer equally weighted groups than this can't vouch for their own variance. */
const LEAST_EFFECTIVE_GROUPS = 40;
const LARGEST_SHARE = 0.1;
/** One path may weigh as much as Chernoff's bound, so the paths must have found several times that much in all. */
const LEAST_BOUNDS_FOUND = 10;

class Weights {
  readonly tally = new RatioTally();
  sum = 0;
  private squares = 0;

  add(weight: number): void {
    this.tally.add(weight);
    this.sum += weight;
    this.squares += weight * weight;
  }

  /** Kish's effective sample size. */
  get effectiveCount(): number {
    return this.sum ** 2 / this.squares || 0;
  }

  get isSpread(): boolean {
    return this.effectiveCount >= LEAST_EFFECTIVE_GROUPS && this.tally.largest <= LARGEST_SHARE * this.sum;
  }
}

/** What the weighted groups show, and whether they can be believed. */
export class Evidence {
  private readonly weights = { overflow: new Weights(), loss: new Weights() };
  private readonly plan: RarePlan;

  constructor(plan: RarePlan) {
    this.plan = plan;
  }

  add({ overflow, loss }: GroupTally): void {
    this.weights.overflow.add(overflow);
    this.weights.loss.add(loss);
  }

  get paths(): number {
    return this.weights.overflow.tally.count * this.plan.groupSize;
  }

  /** False while a few paths carry the estimate, or a heavier kind of path may well have been missed. */
  isSound(measure: Measure): boolean {
    const boundsFound = this.weights.overflow.sum * this.plan.groupSize;
    return this.weights[measure].isSpread && boundsFound >= LEAST_BOUNDS_FOUND;
  }

  /** From sound weights, Student's interval; otherwise only Chernoff's bound, with the estimate as a guess within it. */
  estimate(measure: Measure): Estimate {
    const { exponent, bounds, unresolved } = this.plan;
    const scaled = (weight: number) => Math.min(1, weight * Math.exp(-exponent));
    const { value, low, high } = this.weights[measure].tally.interval();
    if (!this.isSound(measure)) {
      return { value: scaled(value) || null, low: 0, high: Math.max(bounds[measure], scaled(value), unresolved) };
    }
    if (scaled(value) < unresolved) return { value: null, low: 0, high: scaled(high) + unresolved };
    return { value: scaled(value), low: scaled(low), high: scaled(high) + unresolved };
  }

  /** The part of an estimate that more paths would improve. */
  samplingHalfWidth(measure: Measure): number {
    return this.isSound(measure) ? relativeHalfWidth(this.weights[measure].tally.interval()) : Infinity;
  }
}
