import { clamp, firstAtLeast } from '../../numerics/vectors.ts';
import { cellWidths, NEARLY_ONE } from './cells.ts';

/** Masses are differences of running sums, so a density below this share of the mean would be lost to rounding. */
const LEAST_DENSITY = 1e-8;

/** A density on the circle, constant within each cell. `sums[i]` is the mass below edge i. */
export interface Density {
  heights: number[];
  sums: number[];
}

/** A point of the line, wound onto the circle. */
interface Place {
  turns: number;
  cell: number;
  offset: number;
}

/** Integrates and inverts densities on a unit circle that is cut at `edges`. */
export function circleOf(edges: number[]) {
  const widths = cellWidths(edges);
  const cellAt = (rising: number[], value: number) => clamp(firstAtLeast(rising, value), 1, widths.length) - 1;
  return {
    widths,
    place(point: number): Place {
      const turns = Math.floor(point);
      const cell = cellAt(edges, point - turns);
      return { turns, cell, offset: point - turns - edges[cell] };
    },
    /** From the weights of the cells from `first` on. */
    density(weights: number[], first: number): Density {
      const heights = weights.slice(first, first + widths.length);
      let mass = 0;
      for (let cell = 0; cell < widths.length; cell++) mass += heights[cell] * widths[cell];
      const sums = [0];
      for (let cell = 0; cell < widths.length; cell++) {
        heights[cell] = Math.max(heights[cell], LEAST_DENSITY * mass);
        sums.push(sums[cell] + heights[cell] * widths[cell]);
      }
      return { heights, sums };
    },
    massBelow: ({ heights, sums }: Density, { turns, cell, offset }: Place) =>
      turns * sums[widths.length] + sums[cell] + heights[cell] * offset,
    /** A point of the cell at which the mass below reaches `mass`. */
    invert({ heights, sums }: Density, mass: number) {
      const within = mass - Math.floor(mass / sums[widths.length]) * sums[widths.length];
      const cell = cellAt(sums, within);
      return { cell, u: clamp(edges[cell] + (within - sums[cell]) / heights[cell], 0, NEARLY_ONE) };
    },
  };
}
