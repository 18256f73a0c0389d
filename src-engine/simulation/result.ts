import type { Target } from '../scenario/multiplex.ts';

export type Verdict = 'safe' | 'unsafe' | 'undecided';

export interface Interval {
  low: number;
  high: number;
}

/** A 95% interval. Where no event was seen, `value` is null and `high` is a bound: zero if none can happen. */
export interface Estimate extends Interval {
  value: number | null;
}

/** The wait of an offered bit in the unlimited queue, in seconds. Null where the run can't tell. */
export interface Delay {
  mean: number | null;
  meanInterval?: Interval;
  p50: number | null;
  p90: number | null;
  p99: number | null;
  p999: number | null;
  /** P(delay > seconds). */
  survivor: ({ seconds: number } & Estimate)[];
}

export interface ClassResult {
  name: string;
  loss: Estimate;
  /** Null for a class that is not slotted. */
  frameError: Estimate | null;
  utilization: number;
  delay: Delay;
}

/** What one capacity does with the arrivals, in bits, bits a second and seconds. */
export interface QueueResult {
  capacity: number;
  buffer: number;
  overflow: Estimate;
  loss: Estimate;
  frameError: Estimate | null;
  /** Carried bits over capacity, with the finite buffer. */
  utilization: number;
  utilizationInterval: Interval;
  delay: Delay;
  classes: ClassResult[];
  /** Both measures over a range of buffers; `overflow` is the queue's survivor curve. */
  curve: { buffer: number; overflow: Estimate; loss: Estimate }[];
  /** How the target's measure was estimated. */
  method: 'plain' | 'rare' | 'replay';
  /** The target's measure against the target. */
  verdict: Verdict;
  /** Under long-range dependence: the length of a replication, and the target's measure had it been much shorter. */
  horizon?: { seconds: number; shorterSeconds: number; shorter: Estimate };
  /** What the user should know about these figures, a sentence or two each. */
  warnings: string[];
}

export interface SimulationResult extends QueueResult {
  target: Target;
  converged: boolean;
  seed: number;
  simulatedSeconds: number;
  replications: number;
  /** The same arrivals at each of `SimulationOptions.alongside`. */
  alongside: Record<string, QueueResult>;
}

export interface SimulationOptions {
  seed: number;
  /** Stop when the half-width of the target measure's interval is within this share of its value. */
  precision: number;
  /** A limit on the time by the clock. */
  maxSeconds: number;
  /** Simulate this much traffic, rather than stopping at a precision. */
  durationSeconds?: number;
  method: 'auto' | 'plain' | 'rare';
  /** Leave the curve as plain simulation saw it, where rare-event simulation would go on to extend it. */
  skipCurve?: boolean;
  /** Further capacities to feed, by name: each rule's, for the delay dashboard. They don't hold up the stop. */
  alongside?: Record<string, number>;
}

/** Reported a few times a second. */
export interface SimulationProgress<Partial> {
  fraction: number;
  /** The answer so far, in its final shape: what a cancelled run keeps. */
  partial?: Partial;
  /** The quantity that the run is waiting on, for the plot of its settling. */
  estimate?: Estimate;
  message?: string;
}

export function verdictOf({ low, high }: Estimate, targetProbability: number): Verdict {
  if (high <= targetProbability) return 'safe';
  return low > targetProbability ? 'unsafe' : 'undecided';
}
