import { logSum } from '../../numerics/log-sum.ts';
import type { Lattice } from './lattice.ts';

/** Smaller weights and shares are raised to these: it errs on the safe side, and keeps products from underflowing. */
const LOG_FLOOR = -200;
const SHARE_FLOOR = 1e-200;
const FEWEST_SLOTS = 2048;
const RELAXATIONS = 8;

/**
 * Yang and Lambadaris' equation 9, slot by slot: the walk's distribution, weighted by e^{gain} of each cell it visits.
 * This is also the power method, so the growth settles at the log of their spectral radius.
 */
export class TiltedWalk {
  private readonly moves: number[];
  private readonly lattice: Lattice;
  /** The weights of even and of odd slots. */
  private readonly weights: Float64Array[];
  private readonly top: number;
  private readonly tolerance: number;
  private readonly mostSlots: number;
  /** The distributions after the last even and the last odd slot. */
  private readonly shares: Float64Array[];
  private readonly landed: Float64Array;
  /** ln E e^{Σ(gain − top)} after each slot. */
  private readonly totals = [0];
  private settledRate: number | undefined;

  constructor(lattice: Lattice, gains: [even: Float64Array, odd: Float64Array], relaxationSlots: number) {
    this.lattice = lattice;
    this.moves = [...lattice.keys()].filter((move) => lattice[move] > 0);
    this.top = Math.max(...gains[0]);
    this.weights = gains.map((logs) => logs.map((gain) => Math.exp(Math.max(LOG_FLOOR, gain - this.top))));
    const tilt = Math.min(1, this.top - (logSum(gains[0]) - Math.log(lattice.length)));
    this.tolerance = Math.max(1e-14, (1e-5 * tilt) / relaxationSlots);
    this.mostSlots = 4 * Math.ceil(Math.max(FEWEST_SLOTS, RELAXATIONS * relaxationSlots) / 4);
    this.shares = gains.map(() => lattice.map(() => 1 / lattice.length));
    this.landed = new Float64Array(2 * lattice.length);
  }

  /** ln E e^{Σ gain} over this many slots. */
  logMgf(slots: number): number {
    while (this.totals.length <= slots && this.settledRate === undefined) this.advance();
    const known = this.totals.length - 1;
    const base = slots <= known ? slots : known - ((slots - known) % 2);
    return slots * this.top + this.totals[base] + (slots - base) * (this.settledRate ?? 0);
  }

  growthRate(): number {
    while (this.settledRate === undefined) this.advance();
    return this.top + this.settledRate;
  }

  private advance(): void {
    const { lattice, landed, totals } = this;
    const cells = lattice.length;
    const slot = totals.length;
    const [before, after, weights] = [this.shares[(slot + 1) % 2], this.shares[slot % 2], this.weights[slot % 2]];
    landed.fill(0);
    for (const move of this.moves) {
      const probability = lattice[move];
      for (let cell = 0; cell < cells; cell++) landed[cell + move] += probability * before[cell];
    }
    let total = 0;
    for (let cell = 0; cell < cells; cell++)
      total += landed[cell] = (landed[cell] + landed[cell + cells]) * weights[cell];
    let change = 0;
    for (let cell = 0; cell < cells; cell++) {
      const share = Math.max(SHARE_FLOOR, landed[cell] / total);
      // Cell by cell, not in total: a cell with next to nothing may be on its way to the largest gains.
      change = Math.max(change, Math.abs(share / after[cell] - 1));
      after[cell] = share;
    }
    totals.push(totals[slot - 1] + Math.log(total));
    if (slot > 2 && change < this.tolerance) this.settledRate = (totals[slot] - totals[slot - 2]) / 2;
    else if (slot === this.mostSlots) this.settledRate = this.averageRate();
  }

  /** A walk that drifts round the circle settles slowly, in waves; a bell-shaped window averages them out. */
  private averageRate(): number {
    const half = this.mostSlots / 2;
    let rate = 0;
    for (let i = 1; i <= half; i++) {
      rate += (this.totals[half + i] - this.totals[half + i - 1]) * Math.sin((Math.PI * i) / half) ** 2;
    }
    return rate / (half / 2);
  }
}
