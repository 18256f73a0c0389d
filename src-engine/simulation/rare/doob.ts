import { Matrix } from 'ml-matrix';
import type { Twist } from './twistable.ts';

/** Independent copies of a chain in continuous time, whose state sets a fluid rate and a Poisson packet rate. */
export interface Modulated {
  generator: number[][];
  bps: number[];
  packetsPerSecond: number[];
  packetBits: number;
  copies: number;
}

/** A stretch of time over which the twisted rates are held still. */
export interface Block {
  seconds: number;
  /** By state, and up to a factor: E e^{θA} of what is still to come. Jumps from i to j quicken by h[j] / h[i]. */
  h: number[];
  /** θ times the packet size inside the twist, and 0 before it. */
  packetLogGain: number;
}

const BLOCKS_PER_DOUBLING = 3;
const TAYLOR_TERMS = 7;
const LEAST_WEIGHT = 1e-150;

/** A matrix of positive entries, kept as e^logScale times one whose largest entry is 1. */
interface Scaled {
  entries: Matrix;
  logScale: number;
}

function times(left: Scaled, right: Scaled): Scaled {
  const product = left.entries.mmul(right.entries);
  const largest = product.max();
  return { entries: product.div(largest), logScale: left.logScale + right.logScale + Math.log(largest) };
}

function ones(states: number): Scaled {
  return { entries: Matrix.ones(states, 1), logScale: 0 };
}

/**
 * Follows h' = Mh back in time from `end`. It moves fastest at first and then settles, so the blocks double in length,
 * which also lets each exponential be the square of the last.
 */
function blocksBack(rates: Matrix, seconds: number, end: Scaled, packetLogGain: number) {
  const identity = Matrix.eye(rates.rows);
  const shift = Math.max(...rates.diag());
  const shifted = Matrix.mul(identity, -shift).add(rates);
  const quickest = Matrix.abs(shifted).max();
  const doublings = Math.max(1, Math.ceil(Math.log2(1 + (8 * quickest * seconds) / BLOCKS_PER_DOUBLING)));
  let length = seconds / BLOCKS_PER_DOUBLING / (2 ** doublings - 1);
  let series = identity;
  for (let term = TAYLOR_TERMS; term > 0; term--)
    series = shifted
      .mmul(series)
      .mul(length / 2 / term)
      .add(identity);

  const blocks: Block[] = [];
  let halfBlock = { entries: series, logScale: (shift * length) / 2 };
  let h = end;
  for (let level = 0; level < doublings; level++) {
    for (let i = 0; i < BLOCKS_PER_DOUBLING; i++) {
      const middle = times(halfBlock, h);
      const weights = middle.entries.to1DArray().map((value) => Math.max(value, LEAST_WEIGHT));
      blocks.push({ seconds: length, h: weights, packetLogGain });
      h = times(halfBlock, middle);
    }
    halfBlock = times(halfBlock, halfBlock);
    length *= 2;
  }
  return { blocks, h };
}

/** The blocks within the twist, latest first, and one copy's E e^{θA} by its state as the twist starts. */
export function blocksWithin(chain: Modulated, { theta, seconds }: Twist) {
  const packetLogGain = theta * chain.packetBits;
  const gains = chain.bps.map((bps, i) => theta * bps + chain.packetsPerSecond[i] * Math.expm1(packetLogGain));
  return blocksBack(Matrix.diag(gains).add(chain.generator), seconds, ones(gains.length), packetLogGain);
}

/** Doob's transform, in order of time. The chain leans toward its busy states before the twist starts, too. */
export function twistedBlocks(chain: Modulated, twist: Twist, horizonSeconds: number): Block[] {
  const within = blocksWithin(chain, twist);
  const before = blocksBack(new Matrix(chain.generator), horizonSeconds - twist.seconds, within.h, 0);
  return [...within.blocks, ...before.blocks].reverse();
}
