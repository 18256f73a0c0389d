import type { Random } from '../numerics/random.ts';
import { sum } from '../numerics/vectors.ts';
import type { SlotStream } from './generator.ts';
import type { Marginal } from './marginals/marginal.ts';

/** How many changes are drawn at a time. Few for a lone source: in random phase, each has a stream of its own. */
const STOCK = 256;
const LONE_STOCK = 16;

/**
 * The sum of DAR(1) sources, at a cost for each change rather than for each frame. Read the frames slot by slot and
 * source by source: each is drawn afresh with one probability, so the distance to the next such frame is geometric.
 */
export class RepeatStream implements SlotStream {
  private readonly marginal: Marginal;
  private readonly random: Random;
  private readonly framesPerHazard: number;
  private readonly frames: Float64Array;
  // The changes in stock: each one's bits, and how many frames later the next one comes.
  private readonly draws: Float64Array;
  private readonly gaps: Float64Array;
  private used: number;
  private emptyChanges = new Int32Array(0);
  private total: number;
  private empty: number;
  /** The next frame to change, counted from the first of the coming slot. */
  private next: number;

  constructor(marginal: Marginal, correlation: number, count: number, random: Random) {
    this.marginal = marginal;
    this.random = random;
    this.framesPerHazard = -1 / Math.log(correlation);
    this.frames = Float64Array.from({ length: count }, () => marginal.sample(random));
    this.used = count > 1 ? STOCK : LONE_STOCK;
    this.draws = new Float64Array(this.used);
    this.gaps = new Float64Array(this.used);
    this.total = sum(this.frames);
    this.empty = this.frames.filter((bits) => bits === 0).length;
    this.next = Math.floor(random.exponential() * this.framesPerHazard);
  }

  fill(bits: Float64Array, emptyFrames?: Float64Array): void {
    if (this.emptyChanges.length < bits.length) this.emptyChanges = new Int32Array(bits.length);
    const emptyChanges = this.emptyChanges.fill(0);
    const count = this.frames.length;
    bits.fill(0);
    while (this.next < bits.length * count) {
      if (this.used === this.draws.length) this.restock();
      this.applyChanges(bits, emptyChanges);
    }
    this.next -= bits.length * count;

    let { total, empty } = this;
    for (let slot = 0; slot < bits.length; slot++) {
      empty += emptyChanges[slot];
      // Rounding must not pass for traffic when every source is silent.
      bits[slot] = total = empty === count ? 0 : Math.abs(total + bits[slot]);
      if (emptyFrames) emptyFrames[slot] += empty;
    }
    this.total = total;
    this.empty = empty;
  }

  private restock(): void {
    const { marginal, random, draws, gaps, framesPerHazard } = this;
    random.fillExponential(gaps);
    for (let k = 0; k < gaps.length; k++) gaps[k] = 1 + Math.floor(gaps[k] * framesPerHazard);
    if (marginal.fill) marginal.fill(draws, random);
    else for (let k = 0; k < draws.length; k++) draws[k] = marginal.sample(random);
    this.used = 0;
  }

  /** Adds each change to its slot. A loop over slots would have to guess how many each holds, and mostly guess wrong. */
  private applyChanges(bitChanges: Float64Array, emptyChanges: Int32Array): void {
    const { frames, draws, gaps } = this;
    const count = frames.length;
    const end = bitChanges.length * count;
    let { next, used } = this;
    for (; next < end && used < draws.length; next += gaps[used++]) {
      const slot = (next / count) | 0;
      const source = (next - slot * count) | 0;
      const before = frames[source];
      const after = (frames[source] = draws[used]);
      bitChanges[slot] += after - before;
      if (after === 0) emptyChanges[slot]++;
      if (before === 0) emptyChanges[slot]--;
    }
    this.next = next;
    this.used = used;
  }
}
