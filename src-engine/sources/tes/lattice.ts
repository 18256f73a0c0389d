import { risingRoot } from '../../numerics/perron.ts';
import { clamp, sum } from '../../numerics/vectors.ts';
import type { ModularForm } from '../forms.ts';

export type Innovation = ModularForm['innovation'];

/** A walk on equal cells of the circle: entry m is the probability of moving m cells on. */
export type Lattice = Float64Array;

const [COARSEST, FINEST] = [128, 512];
/** Cells times reachable cells: the work in one step of the walk. */
const STEP_BUDGET = 10_000;
const THINNEST = 1e-4;

const wrap = (cell: number, cells: number) => ((cell % cells) + cells) % cells;

/** QTES: Yang and Lambadaris' equation 2. */
export function quantizedLattice(innovation: Innovation, levels: number): Lattice {
  const lattice = new Float64Array(levels);
  for (const { from, to, weight } of innovation) {
    const [low, high] = [from * levels, to * levels];
    for (let cell = Math.floor(low); cell < high; cell++) {
      const share = (Math.min(high, cell + 1) - Math.max(low, cell)) / (high - low);
      if (share > 1e-9) lattice[wrap(cell, levels)] += weight * share;
    }
  }
  return lattice;
}

/** Whether the walk comes to forget its start: its moves must differ by amounts that generate the whole circle. */
export function mixes(lattice: Lattice): boolean {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const moves = [...lattice.keys()].filter((move) => lattice[move] > 0);
  return moves.reduce((divisor, move) => gcd(divisor, move - moves[0]), lattice.length) === 1;
}

/** Where a uniform step of this centre and width, in cells, takes a point that is uniform in its cell. */
function landing(centre: number, width: number): { move: number; share: number }[] {
  const hatIntegral = (x: number) => (x < 0 ? Math.max(0, 1 + x) ** 2 / 2 : 1 - Math.max(0, 1 - x) ** 2 / 2);
  const [low, high] = [centre - width / 2, centre + width / 2];
  return Array.from({ length: Math.ceil(high) - Math.floor(low) + 1 }, (_, i) => {
    const move = Math.floor(low) + i;
    return { move, share: (hatIntegral(high - move) - hatIntegral(low - move)) / width };
  });
}

/**
 * A lattice that stands in for continuous TES. Forgetting the position within a cell adds variance at every step, so
 * each piece is narrowed until its variance is right again.
 */
export function approximatingLattice(innovation: Innovation): Lattice {
  const reach = Math.min(1, sum(innovation.map(({ from, to }) => to - from)));
  const cells = clamp(2 ** Math.floor(Math.log2(STEP_BUDGET / reach) / 2), COARSEST, FINEST);
  const lattice = new Float64Array(cells);
  for (const { from, to, weight } of innovation) {
    const [centre, width] = [((from + to) / 2) * cells, (to - from) * cells];
    const surplus = (trial: number) =>
      sum(landing(centre, trial).map(({ move, share }) => share * (move - centre) ** 2)) - width ** 2 / 12;
    const narrowed = width >= cells ? width : risingRoot(surplus, THINNEST, width);
    for (const { move, share } of landing(centre, narrowed)) lattice[wrap(move, cells)] += weight * share;
  }
  return lattice;
}
