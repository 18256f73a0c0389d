import { RatioTally } from '../interval.ts';
import { LEVELS_AN_OCTAVE, type LevelGrid } from '../queue/levels.ts';
import type { Offered } from '../queue/unlimited.ts';
import type { Delay } from '../result.ts';
import { CurveTally } from './curve-tally.ts';
import type { Estimator } from './estimator.ts';

const SURVIVOR_LEVELS = 12 * LEVELS_AN_OCTAVE;

export const UNKNOWN_DELAY: Delay = { mean: null, p50: null, p90: null, p99: null, p999: null, survivor: [] };

/** A bit waits for the backlog that it finds ahead of it, the earlier bits of its own packet or burst included. */
export class DelayTally {
  /** The share of bits that found more than each level. */
  readonly survivor = new CurveTally();
  private readonly wait = new RatioTally();
  private readonly capacityBps: number;
  private readonly grid: LevelGrid;

  constructor(capacityBps: number, grid: LevelGrid) {
    this.capacityBps = capacityBps;
    this.grid = grid;
  }

  add({ bits, backlogSum, bitsAbove }: Offered, floorBits: number): void {
    this.survivor.add(bitsAbove, bits, this.grid.levelOf(floorBits));
    if (floorBits === 0) this.wait.add(backlogSum / this.capacityBps, bits);
  }

  result(estimator: Estimator): Delay {
    if (!this.wait.hasBase) return UNKNOWN_DELAY;
    const { value: mean, low, high } = estimator.mean(this.wait);
    const [p50, p90, p99, p999] = [0.5, 0.1, 0.01, 0.001].map((tail) => this.quantile(tail, estimator));
    const { points } = this.survivor;
    const survivor = points.flatMap((point, level) =>
      level % 2 === 0 && level >= points.length - SURVIVOR_LEVELS && point.hits > 0
        ? [{ seconds: this.secondsAt(level), ...estimator.probability(point) }]
        : [],
    );
    const quantiles = { p50, p90, p99, p999, survivor };
    // That no bit was seen to wait doesn't make the mean zero.
    if (mean === 0) return { mean: estimator.isWellSeen(this.wait) ? 0 : null, ...quantiles };
    return { mean, ...(high < Infinity && { meanInterval: { low, high } }), ...quantiles };
  }

  private secondsAt(level: number): number {
    return this.grid.bitsAt(level) / this.capacityBps;
  }

  /** Between two levels the survivor curve is taken to be exponential, as a queue's tail is. */
  private quantile(tail: number, estimator: Estimator): number | null {
    const level = this.survivor.points.findLastIndex(({ value }) => value > tail);
    if (level < 0)
      return this.survivor.at(0).hits > 0 || estimator.probability(this.survivor.at(0)).high <= tail ? 0 : null;
    if (!estimator.isWellSeen(this.survivor.at(level))) return null;
    const [before, after] = [this.survivor.at(level).value, this.survivor.at(level + 1).value];
    const share = after > 0 ? Math.log(before / tail) / Math.log(before / after) : 1 - tail / before;
    return this.secondsAt(level) + share * (this.secondsAt(level + 1) - this.secondsAt(level));
  }
}
