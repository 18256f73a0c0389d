import type { Random } from '../numerics/random.ts';
import { Entries } from './entries.ts';
import type { FramePlan } from './frame-plan.ts';
import { pooled } from './schedulers/pooled.ts';
import type { Scheduler } from './schedulers/scheduler.ts';
import { threshold } from './schedulers/threshold.ts';
import type { Satellite } from './schema.ts';

const schedulers: Record<Satellite['scheduler'], Scheduler> = { threshold, pooled };

/** Serves the real-time requests that the scheduler admits, round robin: one cell of each in every round. */
export class RealTimeGrants {
  private readonly satellite: Satellite;
  private readonly scheduler: Scheduler;
  private readonly random: Random;
  private readonly unserved = new Entries();

  constructor(satellite: Satellite, random: Random) {
    this.satellite = satellite;
    this.scheduler = schedulers[satellite.scheduler];
    this.random = random;
  }

  /** Adds the cells that get a slot to `sentByClass`. */
  serve(requests: Entries, plan: FramePlan, sentByClass: Float64Array): void {
    const { unserved } = this;
    const offer = (from: Entries, row: number, cells: number) => {
      const terminal = from.terminal[row];
      if (plan.grant(terminal, 1) === 0) return;
      plan.realTimeSlots[terminal]++;
      sentByClass[from.classIndex[row]]++;
      if (cells > 1) unserved.push(terminal, cells - 1, from.classIndex[row]);
    };
    // The round starts at a random request, so that a full frame favours no class.
    let row = this.random.below(requests.length);
    for (let left = requests.length; left > 0; left--) {
      offer(requests, row, this.scheduler(requests.value[row], this.satellite));
      if (++row === requests.length) row = 0;
    }
    while (unserved.length > 0) {
      const round = unserved.length;
      unserved.length = 0;
      for (let i = 0; i < round; i++) offer(unserved, i, unserved.value[i]);
    }
  }
}
