import { certain, unseenEvents, type RatioTally } from '../interval.ts';
import type { Estimate, Interval } from '../result.ts';
import { ENOUGH_HITS } from './curve-tally.ts';

/** Turns tallies into figures. */
export interface Estimator {
  readonly confidence: number;
  /** `bound` is the caller's own limit on the probability, asked for when few events were seen. */
  probability(tally: RatioTally, bound?: () => number): Estimate;
  mean(tally: RatioTally): Interval & { value: number };
  isWellSeen(tally: RatioTally): boolean;
}

/** Where there is no sampling error: a replay, or a queue that cannot form. */
export const exactEstimator: Estimator = {
  confidence: 1,
  probability: ({ value }) => certain(Math.min(1, value)),
  mean: ({ value }) => ({ value, low: value, high: value }),
  isWellSeen: () => true,
};

/**
 * Where a choice lasts a whole replication, a few unlucky ones (shifts that line up the peaks of a trace) carry much of
 * the mean, and a run that has missed them shows too little variance. This allows for as many as it may have missed, each
 * as bad as the worst that it saw.
 */
function unseenExcess({ largest, value, count }: RatioTally, confidence: number): number {
  return (unseenEvents(confidence) * Math.max(0, largest - value)) / count;
}

/**
 * Events come in clumps, so a run that saw none has not made one trial for each bit. It bounds the number of clumps, and
 * each is taken to spoil `clumpShare` of a replication. A run that saw a few has no measure of their size, and keeps that
 * bound too.
 */
export function samplingEstimator(confidence: number, clumpShare: number): Estimator {
  return {
    confidence,
    probability(tally, bound = () => Infinity) {
      const estimate = tally.probability(confidence, 0);
      if (clumpShare === Infinity && tally.hits > 0)
        estimate.high = Math.min(1, estimate.high + unseenExcess(tally, confidence));
      if (tally.hits >= ENOUGH_HITS) return estimate;
      const byClumps = ((unseenEvents(confidence) + 2 * tally.hits) * Math.min(1, clumpShare)) / tally.count;
      return { ...estimate, high: Math.max(estimate.high, Math.min(1, tally.count > 0 ? byClumps : 1, bound())) };
    },
    mean: (tally) => tally.interval(confidence),
    isWellSeen: ({ hits }) => hits >= ENOUGH_HITS,
  };
}
