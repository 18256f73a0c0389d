import { logAdd, logSum } from '../../numerics/log-sum.ts';
import { clamp } from '../../numerics/vectors.ts';
import type { Distribution } from '../marginals/marginal.ts';
import type { Distortion } from './distortion.ts';
import type { Lattice } from './lattice.ts';
import { TiltedWalk } from './tilted-walk.ts';

/** Between the values of ln s at which the walk is solved. */
const SPACING = 0.25;

/** Lagrange's cubic through the nodes −1, 0, 1 and 2. */
function cubic([a, b, c, d]: number[], t: number): number {
  return ((d * (t + 1) - a * (t - 2)) * t * (t - 1)) / 6 + ((b * (t - 1) - c * t) * (t + 1) * (t - 2)) / 2;
}

/**
 * ln E e^{sA(k)} / k for TES, with k infinite for the limit. Methods ask for thousands of these, so the walk is solved
 * only on a grid of s. What is interpolated is the part that correlation adds, as a multiple of the marginal's own
 * excess over its mean: that ratio is smooth, and levels off at both ends.
 */
export function modularLogMgf(
  marginal: Distribution,
  shape: Distortion,
  lattice: Lattice,
  alternating: boolean,
  relaxationSlots: number,
): (s: number, slots: number) => number {
  const { mean, peak, mgfLimit } = marginal;
  const std = Math.sqrt(marginal.variance);
  const cells = lattice.length;
  // The grid stretches toward the s at which the marginal's MGF diverges.
  const positionOf = (s: number) => Math.log((s * std) / (1 - s / mgfLimit)) / SPACING;
  const [lowest, highest] = [Math.max(3e-6, 1e-3 / relaxationSlots), 1e7].map((x) => Math.log(x) / SPACING);

  function solve(node: number): (slots: number) => number {
    const s = 1 / (std * Math.exp(-node * SPACING) + 1 / mgfLimit);
    const gains = lattice.map((_, cell) => shape.logMeanExp(s, cell / cells, (cell + 1) / cells));
    const phases = alternating ? [gains, gains.toReversed()] : [gains];
    const [walk, other = walk] = phases.map(
      (even, i) => new TiltedWalk(lattice, [even, phases[(i + 1) % phases.length]], relaxationSlots),
    );
    const alone = logSum(gains) - Math.log(cells);
    const excess = marginal.logMgf(s) - s * mean;
    return (slots) => {
      const perSlot =
        slots === Infinity ? walk.growthRate() : (logAdd(walk.logMgf(slots), other.logMgf(slots)) - Math.LN2) / slots;
      return Math.asinh((perSlot - alone) / excess);
    };
  }

  const solved = new Map<number, ReturnType<typeof solve>>();
  function ratioAt(node: number, slots: number): number {
    const ratio = solved.get(node) ?? solve(node);
    solved.set(node, ratio);
    return ratio(slots);
  }

  return (s, slots) => {
    const alone = marginal.logMgf(s);
    if (alone === Infinity || std < 1e-9 * mean || s === 0) return alone;
    const position = clamp(positionOf(s), lowest, highest);
    const node = Math.floor(position);
    const ratios = [-1, 0, 1, 2].map((offset) => ratioAt(node + offset, slots));
    return clamp(alone + Math.sinh(cubic(ratios, position - node)) * (alone - s * mean), s * mean, s * peak);
  };
}
