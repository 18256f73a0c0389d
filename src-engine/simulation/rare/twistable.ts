import type { Random } from '../../numerics/random.ts';
import type { PathSampler } from './track.ts';

/** Favours each path by e^{θA}, where A is the bits it sends in the last `seconds` before time 0. */
export interface Twist {
  /** Per bit. */
  theta: number;
  seconds: number;
}

/** One way to overflow: the twist under which the last t seconds bring B + Ct bits on average. */
export interface Route extends Twist {
  /** −ln of Chernoff's bound on the chance of that many. */
  exponent: number;
}

/** What the paths of one group share. */
export interface Stage {
  /** Paths start this long before time 0. */
  horizonSeconds: number;
  /** What the slotted sources' clock reads at time 0; null where time 0 ends a slot. */
  clockSeconds: number | null;
  random: Random;
}

/** Rough work, in units of one simulated event. It sizes groups, and rules out what would take too long. */
export interface Cost {
  perTwist: number;
  perPath: number;
}

/**
 * One class of traffic that can be drawn under a twist. Only the likelihood ratio of a drawn path must be exact: an error
 * in `logMgf`, or in how closely the paths follow the twist, costs variance but adds no bias.
 */
export interface Twistable {
  /** Of the traffic as generated, with any negative rates cut to zero. */
  meanBps: number;
  /** The highest rate that a twist can bring about. */
  reachBps: number;
  /** The scale of its quickest change. */
  stepSeconds: number;
  /** The scale of its slowest. */
  memorySeconds: number;
  /** The most that values too far out for a twist to aim at can add to this route's probability. */
  unresolved(route: Route): number;
  /** A bound, in bits², on the variance of the part of its work that the twist leaves to chance. */
  untwistedVariance?: number;
  /** ln E e^{θA}. */
  logMgf(twist: Twist): number;
  sampler(twist: Twist, stage: Stage): PathSampler;
  cost(horizonSeconds: number): Cost;
}
