import { CellQueues } from './cell-queues.ts';
import type { Entries } from './entries.ts';
import { columnOf, type FramePlan } from './frame-plan.ts';
import type { Tally } from './tally.ts';

/** The earth terminals' data queues, and what they have asked for. Times are in frames. */
export class Terminals {
  readonly count: number;
  readonly queues: CellQueues;
  /** Data slots that a terminal has asked for, and that have not yet come round. */
  readonly awaited: Int32Array;
  /** When the slot of a terminal's latest cell, of either kind, began. */
  readonly lastSentAt: Float64Array;

  constructor(count: number) {
    this.count = count;
    this.queues = new CellQueues(count);
    this.awaited = new Int32Array(count);
    this.lastSentAt = new Float64Array(count).fill(-1);
  }

  /**
   * The queued cells that no awaited slot will take. When a cell leaves early in a free slot, the slot asked for it
   * passes to the next cell, which then needs no request of its own.
   */
  uncovered(terminal: number): number {
    return this.queues.lengths[terminal] - this.awaited[terminal];
  }

  /** Adds a request for `cells` data slots to `requests`, if that is any. */
  ask(terminal: number, cells: number, requests: Entries): void {
    if (cells <= 0) return;
    this.awaited[terminal] += cells;
    requests.push(terminal, cells);
  }

  /** Fills a frame's slots: real-time cells take a terminal's earliest, and data cells any that begin after they arrive. */
  transmit(frame: number, plan: FramePlan, tally: Tally): void {
    const { queues, lastSentAt } = this;
    const { slotsPerCarrier, overheadSlots } = plan.shape;
    const slotFrames = 1 / slotsPerCarrier;
    let first = overheadSlots % slotsPerCarrier;
    for (let i = 0; i < plan.holderCount; i++) {
      const terminal = plan.holders[i];
      const run = plan.slots[terminal];
      const realTime = plan.realTimeSlots[terminal];
      if (realTime > 0) lastSentAt[terminal] = frame + columnOf(realTime - 1, first, run, slotsPerCarrier) * slotFrames;
      let sent = 0;
      for (let nth = realTime; nth < run && queues.lengths[terminal] > 0; nth++) {
        const begins = frame + columnOf(nth, first, run, slotsPerCarrier) * slotFrames;
        const arrival = queues.oldest(terminal);
        if (arrival > begins) continue;
        queues.shift(terminal);
        tally.addDataCell(begins + slotFrames - arrival);
        lastSentAt[terminal] = begins;
        sent++;
      }
      const requested = plan.dataSlots[terminal];
      this.awaited[terminal] -= requested;
      tally.dataInFreeSlots += Math.max(0, sent - requested);
      first += run;
      if (first >= slotsPerCarrier) first -= slotsPerCarrier;
    }
  }
}
