import { sum } from '../numerics/vectors.ts';
import { RatioTally, unseenEvents } from '../simulation/interval.ts';
import type { Estimate } from '../simulation/result.ts';
import type { Replication } from './replication.ts';

export function scaled({ value, low, high }: Estimate, factor: number): Estimate {
  return { value: value === null ? null : value * factor, low: low * factor, high: high * factor };
}

/** The real-time cells lost over all replications, of one class or of all. */
export class LossSummary {
  readonly share = new RatioTally();
  offered = 0;
  lost = 0;

  add(offered: number, sent: number): void {
    this.share.add(offered - sent, offered);
    this.offered += offered;
    this.lost += offered - sent;
  }

  /** With no loss seen, at most three bouts of it are to be expected, each of `boutCells`. */
  describe(boutCells: number, confidence: number): Estimate {
    return this.share.probability(confidence, (unseenEvents(confidence) * boutCells) / this.offered);
  }
}

/** How much the real-time cells of a frame vary, which sets how many a bout of loss can take. */
export class RealTimeSpread {
  private frames = 0;
  private cells = 0;
  private squares = 0;

  add({ frames, realTimeOffered, realTimeSquares }: Replication): void {
    this.frames += frames;
    this.cells += sum(realTimeOffered);
    this.squares += realTimeSquares;
  }

  /**
   * Cells are lost in clumps, so three in all the cells seen would be no bound. A bout too rare to have been seen is taken
   * to last as long as the sources' memory, and to lose in each frame a standard deviation of the total or, where cells
   * come in a few large batches, one batch (the variance over the mean).
   */
  boutCells(memoryFrames: number): number {
    const mean = this.cells / this.frames;
    const variance = Math.max(0, this.squares / this.frames - mean * mean);
    return Math.max(1, Math.sqrt(variance), variance / mean || 0) * Math.max(1, memoryFrames);
  }
}
