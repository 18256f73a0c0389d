import type { Random } from '../numerics/random.ts';
import type { Measure } from '../scenario/multiplex.ts';
import { openArrivals } from './arrivals/open.ts';
import { ArrivalReader } from './arrivals/reader.ts';
import type { Sender } from './arrivals/steps.ts';
import type { Schedule } from './plan.ts';
import { LinkQueues, shareOf, type Link, type LinkTally, type Share } from './queue/link.ts';

/** Under long-range dependence, a second set of queues starts afresh this many times while the first is measured. */
export const SHORT_HORIZONS = 7;

export interface Replication extends LinkTally {
  /** The target's measure in queues that had an eighth of the horizon, on the same arrivals. */
  shortHorizon?: Share;
}

export interface ReplicationRequest {
  schedule: Schedule;
  links: Link[];
  measure: Measure;
  deadline: number;
}

/** One tally for each link, all on the same arrivals; null if the deadline passed. */
export function runReplication(classes: Sender[], request: ReplicationRequest, random: Random): Replication[] | null {
  const { schedule, links, measure, deadline } = request;
  const { warmUpSeconds, measuredSeconds } = schedule;
  const reader = new ArrivalReader(openArrivals(classes, random, warmUpSeconds + measuredSeconds), deadline);
  const openQueues = () => links.map((link) => new LinkQueues(link, classes.length, schedule.isSampled));
  const queues = openQueues();
  const tallies = () => queues.map((queue) => queue.stopMeasuring(measuredSeconds));

  if (!reader.read(warmUpSeconds, queues)) return null;
  for (const queue of queues) queue.startMeasuring();
  if (!schedule.isLongRange) return reader.read(measuredSeconds, queues) ? tallies() : null;

  const shortHorizons = links.map(() => ({ amount: 0, base: 0 }));
  const shortSeconds = measuredSeconds / SHORT_HORIZONS;
  for (let piece = 0; piece < SHORT_HORIZONS; piece++) {
    const fresh = openQueues();
    if (!reader.read(shortSeconds / 8, [...queues, ...fresh])) return null;
    for (const queue of fresh) queue.startMeasuring();
    if (!reader.read((shortSeconds * 7) / 8, [...queues, ...fresh])) return null;
    fresh.forEach((queue, index) => {
      const { amount, base } = shareOf(measure, links[index], queue.stopMeasuring((shortSeconds * 7) / 8));
      shortHorizons[index].amount += amount;
      shortHorizons[index].base += base;
    });
  }
  return tallies().map((tally, index) => ({ ...tally, shortHorizon: shortHorizons[index] }));
}
