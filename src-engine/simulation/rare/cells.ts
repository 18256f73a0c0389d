import type { Marginal } from '../../sources/marginals/marginal.ts';
import { layersOf, type CellChain } from './cell-chain.ts';
import type { SlotProcess } from './slotted.ts';

/** Doubles near 1 resolve a tail to about 1e-16, so the last cell holds 4⁻²³, or 1.4e-14. */
const TAIL_QUARTERINGS = 23;
const CELLS_PER_DEVIATION = 4;
const MOST_BULK_CELLS = 80;
const BULK = 1e-4;

/** The largest double below 1. */
export const NEARLY_ONE = 1 - 2 ** -53;

/** Cuts probabilities from 0 to 1 into cells: a quarter of a standard deviation wide in the bulk, then quartering the tail. */
export function cellEdges(marginal: Marginal): number[] {
  const [low, high] = [marginal.quantile(BULK), marginal.quantile(1 - BULK)];
  const bulkCells = Math.min(
    MOST_BULK_CELLS,
    Math.ceil((CELLS_PER_DEVIATION * (high - low)) / Math.sqrt(marginal.variance)),
  );
  const bulk = Array.from({ length: bulkCells || 0 }, (_, i) => low + ((high - low) * i) / bulkCells);
  const tail = Array.from({ length: TAIL_QUARTERINGS }, (_, i) => marginal.quantile(1 - 4 ** -(i + 1)));
  return distinctEdges([...bulk, ...tail].map((bits) => marginal.cdf(bits)));
}

/** From 0 to 1 in order, without cells too thin for doubles. */
export function distinctEdges(points: number[]): number[] {
  const thinnest = 2 ** -50;
  const edges = [0];
  for (const point of points.toSorted((a, b) => a - b)) {
    if (point - edges[edges.length - 1] > thinnest && 1 - point > thinnest) edges.push(point);
  }
  return [...edges, 1];
}

export function cellWidths(edges: number[]): number[] {
  return edges.slice(1).map((edge, cell) => edge - edges[cell]);
}

/** The bits that stand for each cell: near its mean, and shifted so that the whole has exactly `meanBits`. */
export function cellBits(edges: number[], bitsAt: (u: number) => number, meanBits: number): number[] {
  const widths = cellWidths(edges);
  const at = (cell: number, share: number) => bitsAt(Math.min(NEARLY_ONE, edges[cell] + share * widths[cell]));
  const bits = widths.map((_, cell) => (at(cell, 0.21) + at(cell, 0.79)) / 2);
  const shortfall = meanBits - bits.reduce((sum, value, cell) => sum + value * widths[cell], 0);
  return bits.map((value) => value + shortfall);
}

export function tailOf(chain: CellChain, marginal: Marginal): SlotProcess['tail'] {
  if (Number.isFinite(marginal.peak)) return undefined;
  // Twice the last cell, in case rounding moved its edge.
  const probability = 2 * 4 ** -TAIL_QUARTERINGS;
  const fromBits = Math.min(marginal.quantile(1 - probability), Math.max(...chain.bits));
  const without = { ...chain, bits: chain.bits.map((bits) => (bits < fromBits ? bits : 0)) };
  const pull = (thetas: number[]) =>
    Number.isFinite(marginal.logMgf(thetas[0]))
      ? layersOf(chain, thetas).logMgf - layersOf(without, thetas).logMgf
      : Infinity;
  return { probability, pull };
}
