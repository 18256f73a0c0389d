import { MAX_STEPS } from '../arrivals/open.ts';
import type { Flow, Steps } from '../arrivals/steps.ts';
import { LevelHistogram, sumByLevel, type LevelGrid } from './levels.ts';

/** Below this share of the capacity, a drift moves the queue too little to divide by. */
const LEAST_DRIFT = 1e-6;

/** The bits of one class, by the backlog that each found ahead of it. */
export interface Offered {
  bits: number;
  /** The sum over bits of that backlog. */
  backlogSum: number;
  bitsAbove: Float64Array;
}

/** A first-come, first-served queue that never drops a bit. */
export class UnlimitedQueue {
  /** The backlog before each step of the last `feed`, and after the last. */
  readonly path = new Float64Array(MAX_STEPS + 1);
  private backlog = 0;
  private readonly capacityBps: number;
  private readonly isSampled: boolean;
  private readonly classes: { bits: number; backlogSum: number; histogram: LevelHistogram }[];
  /** If sampled, the bits that the link could send in slots that ended at each level; if not, the opening backlog. */
  private readonly held: LevelHistogram;

  constructor(capacityBps: number, grid: LevelGrid, classCount: number, isSampled: boolean) {
    this.capacityBps = capacityBps;
    this.isSampled = isSampled;
    this.classes = Array.from({ length: classCount }, () => ({
      bits: 0,
      backlogSum: 0,
      histogram: new LevelHistogram(grid),
    }));
    this.held = new LevelHistogram(grid);
  }

  feed(steps: Steps, from: number, to: number): void {
    this.advance(steps, from, to);
    steps.classes.forEach((flow, index) => this.record(steps, flow, index, from, to));
    if (!this.isSampled) return;
    for (let i = from; i < to; i++) this.held.addPoint(this.path[i + 1], steps.seconds[i] * this.capacityBps);
  }

  /** Lindley's recursion. */
  private advance({ seconds, jumpBits, bps }: Steps, from: number, to: number): void {
    const { path, capacityBps } = this;
    let backlog = (path[from] = this.backlog);
    for (let i = from; i < to; i++) {
      const free = backlog + (jumpBits[i] + (bps[i] - capacityBps) * seconds[i]);
      path[i + 1] = backlog = (free + Math.abs(free)) / 2;
    }
    this.backlog = backlog;
  }

  private record(steps: Steps, { jumpBits, bps }: Flow, index: number, from: number, to: number): void {
    const { path, capacityBps } = this;
    const { seconds, jumpBits: totalJumpBits, bps: totalBps } = steps;
    const offered = this.classes[index];
    const { histogram } = offered;
    let bits = 0;
    let backlogSum = 0;
    for (let i = from; i < to; i++) {
      const start = path[i] + totalJumpBits[i];
      if (jumpBits[i] > 0) {
        const share = jumpBits[i] / totalJumpBits[i];
        histogram.addRamp(start, share);
        histogram.addRamp(path[i], -share);
        bits += jumpBits[i];
        backlogSum += (jumpBits[i] * (path[i] + start)) / 2;
      }
      if (bps[i] === 0) continue;
      const end = path[i + 1];
      const flowBits = bps[i] * seconds[i];
      bits += flowBits;
      if (start + end === 0) continue;
      const drift = totalBps[i] - capacityBps;
      if (Math.abs(drift) > LEAST_DRIFT * capacityBps) {
        const density = bps[i] / drift;
        histogram.addRamp(end, density);
        histogram.addRamp(start, -density);
        backlogSum += (density * (end - start) * (end + start)) / 2;
      } else {
        histogram.addPoint((start + end) / 2, flowBits);
        backlogSum += (flowBits * (start + end)) / 2;
      }
    }
    offered.bits += bits;
    offered.backlogSum += backlogSum;
  }

  startMeasuring(): void {
    for (const offered of this.classes) {
      offered.bits = offered.backlogSum = 0;
      offered.histogram.clear();
    }
    this.held.clear();
    if (!this.isSampled) this.held.addRamp(this.backlog, 1);
  }

  /**
   * Every bit that arrives above a level is sent while the queue is above it, so the time above each level follows from
   * the bits offered there, with the backlog at the two ends.
   */
  stopMeasuring(): { secondsAbove: Float64Array; offered: Offered[] } {
    const offered = this.classes.map(({ bits, backlogSum, histogram }) => ({
      bits,
      backlogSum,
      bitsAbove: sumByLevel([histogram.above()]),
    }));
    if (!this.isSampled) this.held.addRamp(this.backlog, -1);
    const arrived = this.isSampled ? [] : offered.map(({ bitsAbove }) => bitsAbove);
    const secondsAbove = sumByLevel([this.held.above(), ...arrived]).map((bits) => bits / this.capacityBps);
    return { secondsAbove, offered };
  }
}
