import type { Random } from '../numerics/random.ts';
import { Arrivals, type TerminalClass } from './arrivals.ts';
import { Network } from './network.ts';
import type { RunLength } from './run-length.ts';
import type { Satellite } from './schema.ts';
import { Tally, type Counts } from './tally.ts';

export interface Replication extends Counts {
  /** The mean number of queued data cells in each half of the measured frames. */
  backlog: { early: number; late: number };
}

/** One independent run from empty queues, with its warm-up left out. */
export function runReplication(
  satellite: Satellite,
  classes: TerminalClass[],
  { warmUpFrames, measuredFrames }: RunLength,
  random: Random,
): Replication {
  const arrivals = new Arrivals(classes, satellite, warmUpFrames + measuredFrames, random.stream(0));
  const network = new Network(satellite, random.stream(1));
  const meanBacklogOver = (frames: number, tally: Tally) => {
    let queued = 0;
    for (let frame = 0; frame < frames; frame++) {
      network.step(arrivals.nextFrame(), tally);
      queued += network.terminals.queues.total;
    }
    return queued / frames;
  };
  meanBacklogOver(warmUpFrames, new Tally(classes.length));
  const tally = new Tally(classes.length);
  const early = meanBacklogOver(Math.floor(measuredFrames / 2), tally);
  const late = meanBacklogOver(Math.ceil(measuredFrames / 2), tally);
  return { ...tally, backlog: { early, late } };
}
