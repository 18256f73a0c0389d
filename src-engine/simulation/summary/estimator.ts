import { certain, unseenEvents, type RatioTally } from '../interval.ts';
import type { Estimate, Interval } from '../result.ts';

/** From this many replications with an event, an interval says how large the events are, and not just that they occur. */
const ENOUGH_HITS = 5;

/** Turns tallies into figures. */
export interface Estimator {
  /**
   * `bound` is the caller's own limit on the probability, asked for when few events were seen. A clump holds `density`
   * times its share of the time: more than 1 where the base is bits, which come faster in a clump than on average.
   */
  probability(tally: RatioTally, bound?: () => number, density?: number): Estimate;
  mean(tally: RatioTally): Interval & { value: number };
  isWellSeen(tally: RatioTally): boolean;
}

/** Where there is no sampling error: a replay, or a queue that cannot form. */
export const exactEstimator: Estimator = {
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
 * bound too. However many quick events it saw, they say nothing of slow ones, each of which would spoil `slowShare`.
 */
export function samplingEstimator(confidence: number, clumpShare: number, slowShare: number): Estimator {
  const unseen = unseenEvents(confidence);
  return {
    probability(tally, bound = () => Infinity, density = 1) {
      const { count, hits, value } = tally;
      const estimate = tally.probability(confidence, 0);
      if (count === 0) return { ...estimate, high: 1 };
      const spoiledBy = (clumps: number, share: number) => (clumps * Math.min(1, density * share)) / count;
      const high = Math.max(
        estimate.high + (clumpShare === Infinity ? unseenExcess(tally, confidence) : 0),
        hits < ENOUGH_HITS ? Math.min(spoiledBy(unseen + 2 * hits, clumpShare), bound()) : 0,
        value + spoiledBy(unseen, slowShare),
      );
      return { ...estimate, high: Math.min(1, high) };
    },
    mean: (tally) => tally.interval(confidence),
    isWellSeen: ({ hits }) => hits >= ENOUGH_HITS,
  };
}
