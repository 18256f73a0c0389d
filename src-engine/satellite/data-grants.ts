import { Entries } from './entries.ts';
import type { FramePlan } from './frame-plan.ts';

/** The satellite's queue of data requests, served first come, first served. */
export class DataGrants {
  private readonly queue = new Entries();
  private head = 0;
  /** Terminals that were passed over because their carrier was full, oldest first, and the cells owed to each. */
  private readonly passedOver: number[] = [];
  private readonly owed: Int32Array;

  constructor(terminals: number) {
    this.owed = new Int32Array(terminals);
  }

  serve(newRequests: Entries, plan: FramePlan): void {
    const { queue, owed } = this;
    queue.pushAll(newRequests);
    this.servePassedOver(plan);
    for (; this.head < queue.length && plan.unassigned > 0; this.head++) {
      const terminal = queue.terminal[this.head];
      const left = queue.value[this.head] - grantData(plan, terminal, queue.value[this.head]);
      if (left > 0 && owed[terminal] === 0) this.passedOver.push(terminal);
      owed[terminal] += left;
    }
    if (2 * this.head > queue.length) {
      queue.dropFirst(this.head);
      this.head = 0;
    }
  }

  private servePassedOver(plan: FramePlan): void {
    const { passedOver, owed } = this;
    let kept = 0;
    for (const terminal of passedOver) {
      owed[terminal] -= grantData(plan, terminal, owed[terminal]);
      if (owed[terminal] > 0) passedOver[kept++] = terminal;
    }
    passedOver.length = kept;
  }
}

function grantData(plan: FramePlan, terminal: number, cells: number): number {
  const granted = plan.grant(terminal, cells);
  plan.dataSlots[terminal] += granted;
  return granted;
}
