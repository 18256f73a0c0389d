import type { Random } from '../numerics/random.ts';
import { sum } from '../numerics/vectors.ts';
import type { SlotStream } from './generator.ts';
import type { Marginal } from './marginals/marginal.ts';

/** The running total is added up afresh after this many changes for each source, to shed its rounding errors. */
const CHANGES_BETWEEN_SUMS = 64;

/**
 * The sum of DAR(1) sources, at a cost for each change rather than for each frame. Read the frames slot by slot and
 * source by source: each is drawn afresh with one probability, so the distance to the next such frame is geometric.
 */
export class RepeatStream implements SlotStream {
  private readonly marginal: Marginal;
  private readonly random: Random;
  private readonly framesPerHazard: number;
  private readonly frames: Float64Array;
  private total: number;
  private empty: number;
  private changes = 0;
  /** The next frame to change, counted from the first of the coming slot. */
  private next: number;

  constructor(marginal: Marginal, correlation: number, count: number, random: Random) {
    this.marginal = marginal;
    this.random = random;
    this.framesPerHazard = -1 / Math.log(correlation);
    this.frames = Float64Array.from({ length: count }, () => marginal.sample(random));
    this.total = sum(this.frames);
    this.empty = this.frames.filter((bits) => bits === 0).length;
    this.next = Math.floor(random.exponential() * this.framesPerHazard);
  }

  fill(bits: Float64Array, emptyFrames?: Float64Array): void {
    const { marginal, random, frames, framesPerHazard } = this;
    const count = frames.length;
    let { total, empty, changes, next } = this;
    for (let slot = 0; slot < bits.length; slot++, next -= count) {
      for (; next < count; next += 1 + Math.floor(random.exponential() * framesPerHazard)) {
        const before = frames[next];
        const after = marginal.sample(random);
        frames[next] = after;
        total = total - before + after;
        empty += Number(after === 0) - Number(before === 0);
        if (++changes === CHANGES_BETWEEN_SUMS * count) {
          total = sum(frames);
          changes = 0;
        }
      }
      bits[slot] = empty === count ? 0 : Math.abs(total);
      if (emptyFrames) emptyFrames[slot] += empty;
    }
    Object.assign(this, { total, empty, changes, next });
  }
}
