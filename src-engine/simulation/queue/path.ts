import { MAX_STEPS, type Steps } from '../arrivals/steps.ts';

/** The backlog of a first-come, first-served queue that never drops a bit, over the steps last followed. */
export class BacklogPath {
  /** Before each step, and after the last. */
  readonly bits = new Float64Array(MAX_STEPS + 1);
  /** The steps in which the backlog passes the floor. No other step matters to any level or buffer from the floor up. */
  readonly highSteps = new Int32Array(MAX_STEPS + 1);
  highCount = 0;
  offeredBits = 0;
  backlogBits = 0;
  private readonly capacityBps: number;
  private readonly floorBits: number;

  constructor(capacityBps: number, floorBits: number) {
    this.capacityBps = capacityBps;
    this.floorBits = floorBits;
  }

  /** Lindley's recursion. */
  follow({ seconds, jumpBits, bps }: Steps, from: number, to: number): void {
    const { bits, highSteps, capacityBps, floorBits } = this;
    let backlog = (bits[from] = this.backlogBits);
    let highCount = 0;
    let offered = 0;
    for (let i = from; i < to; i++) {
      const jump = jumpBits[i];
      const arriving = jump + bps[i] * seconds[i];
      const free = backlog + (arriving - capacityBps * seconds[i]);
      if (backlog + jump > floorBits || free > floorBits) highSteps[highCount++] = i;
      // The larger of `free` and zero, without a branch that the processor could not predict.
      bits[i + 1] = backlog = (free + Math.abs(free)) * 0.5;
      offered += arriving;
    }
    highSteps[highCount] = to;
    this.highCount = highCount;
    this.offeredBits = offered;
    this.backlogBits = backlog;
  }
}
