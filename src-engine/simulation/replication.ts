import { Random } from '../numerics/random.ts';
import type { Measure } from '../scenario/multiplex.ts';
import { openArrivals } from './arrivals/open.ts';
import { ArrivalReader } from './arrivals/reader.ts';
import type { Sender } from './arrivals/steps.ts';
import { LEAST_REPLICATIONS, type LinkPlan, type Schedule } from './plan.ts';
import { LinkQueues, shareOf, type LinkTally, type Share } from './queue/link.ts';

/** Under long-range dependence, a second set of queues starts afresh this many times while the first is measured. */
export const SHORT_HORIZONS = 7;

/**
 * Most of the work would go on the lowest levels, which need the fewest samples. So after the first replications, only
 * one in this many measures below a link's floor.
 */
const THINNING = 8;

export interface Replication extends LinkTally {
  /** The target's measure in queues that had an eighth of the horizon, on the same arrivals. */
  shortHorizon?: Share;
}

export interface ReplicationRequest {
  schedule: Schedule;
  links: LinkPlan[];
  seed: number;
  measure: Measure;
  deadline: number;
}

/** One tally for each link, all on the same arrivals; null if the deadline passed. */
export function runReplication(classes: Sender[], request: ReplicationRequest, index: number): Replication[] | null {
  const { schedule, links, measure, seed, deadline } = request;
  const { warmUpSeconds, measuredSeconds, isSampled } = schedule;
  const arrivals = openArrivals(classes, new Random(seed, index), warmUpSeconds + measuredSeconds);
  const reader = new ArrivalReader(arrivals, deadline);
  const isThinned = index >= LEAST_REPLICATIONS && index % THINNING > 0;
  const queues = links.map((link) => new LinkQueues(link, isThinned ? link.floorBits : 0, classes.length));

  if (!reader.read(warmUpSeconds, queues)) return null;
  const measurements = queues.map((queue) => queue.measure(isSampled));
  const tallies = () => measurements.map((end) => end(measuredSeconds));
  if (!schedule.isLongRange) return reader.read(measuredSeconds, queues) ? tallies() : null;

  const shortHorizons = links.map(() => ({ amount: 0, base: 0 }));
  const eighth = measuredSeconds / SHORT_HORIZONS / 8;
  for (let piece = 0; piece < SHORT_HORIZONS; piece++) {
    const fresh = links.map((link) => new LinkQueues(link, link.bufferBits, classes.length));
    if (!reader.read(eighth, [...queues, ...fresh])) return null;
    const ends = fresh.map((queue) => queue.measure(isSampled));
    if (!reader.read(7 * eighth, [...queues, ...fresh])) return null;
    shortHorizons.forEach((total, place) => {
      const { amount, base } = shareOf(measure, links[place], ends[place](7 * eighth));
      total.amount += amount;
      total.base += base;
    });
  }
  return tallies().map((tally, place) => ({ ...tally, shortHorizon: shortHorizons[place] }));
}
