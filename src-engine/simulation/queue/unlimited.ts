import type { Flow, Steps } from '../arrivals/steps.ts';
import { LevelHistogram, sumByLevel, type LevelGrid } from './levels.ts';
import type { BacklogPath } from './path.ts';

/** Below this share of the capacity, a drift moves the queue too little to divide by. */
const LEAST_DRIFT = 1e-6;

/** The bits of one class, by the backlog that each found ahead of it. */
export interface Offered {
  bits: number;
  /** The sum over bits of that backlog. */
  backlogSum: number;
  bitsAbove: Float64Array;
}

function bitsOf({ jumpBits, bps }: Flow, seconds: Float64Array, from: number, to: number): number {
  let bits = 0;
  for (let i = from; i < to; i++) bits += jumpBits[i] + bps[i] * seconds[i];
  return bits;
}

/** Measures the unlimited queue: the time that it spends above each level, and the bits of each class that arrive there. */
export class UnlimitedQueue {
  private readonly capacityBps: number;
  private readonly path: BacklogPath;
  private readonly isSampled: boolean;
  private readonly classes: { bits: number; backlogSum: number; histogram: LevelHistogram }[];
  /** If sampled, the bits that the link could send in slots that ended at each level; if not, the opening backlog. */
  private readonly held: LevelHistogram;

  /** Measures from where `path` now is. */
  constructor(capacityBps: number, path: BacklogPath, grid: LevelGrid, classCount: number, isSampled: boolean) {
    this.capacityBps = capacityBps;
    this.path = path;
    this.isSampled = isSampled;
    this.classes = Array.from({ length: classCount }, () => ({
      bits: 0,
      backlogSum: 0,
      histogram: new LevelHistogram(grid),
    }));
    this.held = new LevelHistogram(grid);
    if (!isSampled) this.held.addRamp(path.backlogBits, 1);
  }

  feed(steps: Steps, from: number, to: number): void {
    steps.classes.forEach((flow, index) => {
      const offered = this.classes[index];
      offered.bits += steps.classes.length === 1 ? this.path.offeredBits : bitsOf(flow, steps.seconds, from, to);
      offered.backlogSum += this.record(steps, flow, offered.histogram);
    });
    if (this.isSampled) this.sample(steps);
  }

  private sample({ seconds }: Steps): void {
    const { bits, highSteps, highCount } = this.path;
    for (let k = 0; k < highCount; k++)
      this.held.addPoint(bits[highSteps[k] + 1], seconds[highSteps[k]] * this.capacityBps);
  }

  /** Returns the sum over the class's bits of the backlog that each found. */
  private record(steps: Steps, { jumpBits, bps }: Flow, histogram: LevelHistogram): number {
    const { capacityBps } = this;
    const { bits: path, highSteps, highCount } = this.path;
    const { seconds, jumpBits: totalJumpBits, bps: totalBps } = steps;
    let twiceBacklogSum = 0;
    for (let k = 0; k < highCount; k++) {
      const i = highSteps[k];
      const start = path[i] + totalJumpBits[i];
      if (jumpBits[i] > 0) {
        const share = jumpBits[i] / totalJumpBits[i];
        histogram.addRamp(start, share);
        histogram.addRamp(path[i], -share);
        twiceBacklogSum += jumpBits[i] * (path[i] + start);
      }
      if (bps[i] === 0) continue;
      const end = path[i + 1];
      const drift = totalBps[i] - capacityBps;
      if (Math.abs(drift) > LEAST_DRIFT * capacityBps) {
        const density = bps[i] / drift;
        histogram.addRamp(end, density);
        histogram.addRamp(start, -density);
        twiceBacklogSum += density * (end - start) * (end + start);
      } else {
        histogram.addPoint((start + end) / 2, bps[i] * seconds[i]);
        twiceBacklogSum += bps[i] * seconds[i] * (start + end);
      }
    }
    return twiceBacklogSum / 2;
  }

  /**
   * Every bit that arrives above a level is sent while the queue is above it, so the time above each level follows from
   * the bits offered there, with the backlog at the two ends.
   */
  close(): { secondsAbove: Float64Array; offered: Offered[] } {
    const offered = this.classes.map(({ bits, backlogSum, histogram }) => ({
      bits,
      backlogSum,
      bitsAbove: sumByLevel([histogram.above()]),
    }));
    if (!this.isSampled) this.held.addRamp(this.path.backlogBits, -1);
    const arrived = this.isSampled ? [] : offered.map(({ bitsAbove }) => bitsAbove);
    const secondsAbove = sumByLevel([this.held.above(), ...arrived]).map((bits) => bits / this.capacityBps);
    return { secondsAbove, offered };
  }
}
