import type { Random } from '../../numerics/random.ts';
import { clamp } from '../../numerics/vectors.ts';
import type { ModularForm } from '../../sources/forms.ts';
import { quantizedLattice, type Innovation } from '../../sources/tes/lattice.ts';
import { describeChain, layersOf, mapLayers, type CellChain } from './cell-chain.ts';
import { cellBits, cellEdges, distinctEdges, NEARLY_ONE, tailOf } from './cells.ts';
import { circleOf, type Density } from './circle.ts';
import type { SlotProcess } from './slotted.ts';

const CELLS_PER_STEP = 6;
const FEWEST_CELLS = 16;
const MOST_CELLS = 600;

/** A QTES step, from the lower edge of a level to a uniform point in another. Levels of equal chance make one piece. */
function levelSteps(innovation: Innovation, levels: number): Innovation {
  const pieces: Innovation = [];
  quantizedLattice(innovation, levels).forEach((weight, move, lattice) => {
    const last = pieces.at(-1);
    if (weight === 0) return;
    if (last && Math.abs(weight - lattice[move - 1]) < 1e-9 * weight) {
      last.to = (move + 1) / levels;
      last.weight += weight;
    } else pieces.push({ from: move / levels, to: (move + 1) / levels, weight });
  });
  return pieces;
}

/** The marginal's cells on both sides of the stitch, cut further so that one step spans several. */
function circleEdges({ innovation, marginal, stitching, alternating, levels }: ModularForm): number[] {
  const stepWidth = Math.max(...innovation.map(({ to }) => to)) - Math.min(...innovation.map(({ from }) => from));
  const wanted = clamp(Math.ceil(CELLS_PER_STEP / stepWidth), FEWEST_CELLS, MOST_CELLS);
  const count = levels && levels <= 4 * wanted ? levels : wanted;
  const stitched = cellEdges(marginal).flatMap((p) => [stitching * p, 1 - (1 - stitching) * p]);
  const mirrored = alternating ? stitched.map((u) => 1 - u) : [];
  return distinctEdges([...stitched, ...mirrored, ...Array.from({ length: count }, (_, i) => i / count)]);
}

/**
 * TES. The walk itself stays continuous: each step is drawn from the innovation times a density that is constant within
 * cells, and the ratio is kept exactly. TES− has two circles of cells, one for each parity, and swaps them every slot.
 */
export function modularProcess(form: ModularForm): SlotProcess {
  const { slotSeconds, marginal, levels } = form;
  const innovation = levels ? levelSteps(form.innovation, levels) : form.innovation;
  const origin = (u: number) => (levels ? Math.floor(u * levels) / levels : u);
  const edges = circleEdges(form);
  const { widths, place, density, massBelow, invert } = circleOf(edges);
  const views = [(u: number) => form.bitsAt(u), (u: number) => form.bitsAt(Math.min(NEARLY_ONE, 1 - u))];
  const circles = form.alternating ? [0, 1] : [0];
  const heights = innovation.map(({ from, to, weight }) => weight / (to - from));
  const reaches = widths.map((width, cell) =>
    innovation.map(({ from, to }) => [from, to].map((step) => place(origin(edges[cell] + width / 2) + step))),
  );
  const chain: CellChain = {
    bits: circles.flatMap((circle) => cellBits(edges, views[circle], marginal.mean)),
    stationary: circles.flatMap(() => widths.map((width) => width / circles.length)),
    settledWithin: 1e-5,
    expectNext(g) {
      const h: number[] = [];
      for (const circle of circles) {
        const next = density(g, ((circle + 1) % circles.length) * widths.length);
        for (const pieces of reaches) {
          let mass = 0;
          for (let i = 0; i < pieces.length; i++) {
            mass += heights[i] * (massBelow(next, pieces[i][1]) - massBelow(next, pieces[i][0]));
          }
          h.push(mass);
        }
      }
      return h;
    },
  };

  const lows = heights.map(() => 0);
  const masses = heights.map(() => 0);

  /** Adds one source's path, from the given circle on, and returns its log likelihood ratio. */
  function walk(densities: Density[][], circle: number, total: Float64Array, random: Random): number {
    let [logRatio, ratio, u] = [0, 1, 0];
    for (let slot = 0; slot < total.length; slot++, circle = (circle + 1) % circles.length) {
      const next = densities[slot][circle];
      let mass = next.sums[widths.length];
      let target = random.uniform() * mass;
      if (slot > 0) {
        const share = target / mass;
        mass = 0;
        for (let i = 0; i < heights.length; i++) {
          lows[i] = massBelow(next, place(u + innovation[i].from));
          mass += masses[i] = heights[i] * (massBelow(next, place(u + innovation[i].to)) - lows[i]);
        }
        let pick = share * mass;
        let piece = 0;
        while (piece < heights.length - 1 && pick >= masses[piece]) pick -= masses[piece++];
        target = lows[piece] + pick / heights[piece];
      }
      const drawn = invert(next, target);
      u = origin(drawn.u);
      total[slot] += views[circle](drawn.u);
      ratio *= next.heights[drawn.cell] / mass;
      if (ratio > 1e100 || ratio < 1e-100) [logRatio, ratio] = [logRatio + Math.log(ratio), 1];
    }
    return logRatio + Math.log(ratio);
  }

  return {
    ...describeChain(chain),
    slotSeconds,
    tail: tailOf(chain, marginal),
    cost: (slots, count) => ({
      perTwist: slots * chain.bits.length * (0.7 + 0.3 * heights.length),
      perPath: slots * count * (3 + 2 * heights.length),
    }),
    sampler(thetas, count, random) {
      const densities = mapLayers(layersOf(chain, thetas).layers, ({ g }) =>
        circles.map((circle) => density(g, circle * widths.length)),
      );
      return (total) => {
        let logRatio = 0;
        for (let source = 0; source < count; source++)
          logRatio += walk(densities, random.below(circles.length), total, random);
        return logRatio;
      };
    },
  };
}
