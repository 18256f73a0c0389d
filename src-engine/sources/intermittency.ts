import { excessRewards, stationaryVector } from '../numerics/markov.ts';
import { dot, sum } from '../numerics/vectors.ts';

const CELLS = 64;

/** x ↦ ε + x + c·x^m up to the threshold d (silent), and (x − d) / (1 − d) above it (active). */
export interface IntermittencyMap {
  threshold: number;
  exponent: number;
  epsilon: number;
}

export function silentBranch({ threshold, exponent, epsilon }: IntermittencyMap) {
  const c = (1 - epsilon - threshold) / threshold ** exponent;
  const next = (x: number) => epsilon + x + c * x ** exponent;
  /** Newton's method, which falls straight to the root since the branch is convex. 0 where nothing maps to y. */
  function previous(y: number): number {
    if (y <= epsilon) return 0;
    for (let x = Math.min(threshold, y - epsilon); ;) {
      const bend = c * x ** (exponent - 1);
      const step = (epsilon + x + bend * x - y) / (1 + exponent * bend);
      x -= step;
      if (step < 1e-8 * y) return x;
    }
  }
  return { next, previous };
}

/**
 * The map's long-run statistics, by Ulam's method on its returns to the active range. That range is cut into cells,
 * which the active branch stretches onto equal cells of [0, 1]; the points that return to each cell after n silent
 * slots are found by pulling its edges back n times.
 */
export function mapStatistics(map: IntermittencyMap) {
  const { previous } = silentBranch(map);
  const square = () => Array.from({ length: CELLS }, () => new Float64Array(CELLS));
  const [transition, slotsTaken] = [square(), square()];
  const squaredSlots = new Float64Array(CELLS);
  /** Entry n is the least point that is active after n silent slots. */
  const floors: number[] = [];

  let edges = Array.from({ length: CELLS + 1 }, (_, j) => map.threshold + ((1 - map.threshold) * j) / CELLS);
  for (let slots = 1; edges[CELLS] > 0; slots++, edges = edges.map(previous)) {
    floors.push(edges[0]);
    for (let to = 0; to < CELLS; to++) {
      const [low, high] = [edges[to] * CELLS, Math.min(1, edges[to + 1]) * CELLS];
      for (let from = Math.floor(low); from < high; from++) {
        const share = Math.min(high, from + 1) - Math.max(low, from);
        transition[from][to] += share;
        slotsTaken[from][to] += share * slots;
        squaredSlots[from] += share * slots ** 2;
      }
    }
  }

  const stationary = stationaryVector(transition);
  const meanSlots = slotsTaken.map(sum);
  const activity = 1 / dot(stationary, meanSlots);
  // A return that takes n slots is 1 − activity·n active slots ahead of the mean.
  const ahead = meanSlots.map((slots) => 1 - activity * slots);
  const toCome = excessRewards(transition, stationary, ahead);
  const spread = ahead.map((_, i) => {
    const own = 1 - 2 * activity * meanSlots[i] + activity ** 2 * squaredSlots[i];
    return own + 2 * (dot(transition[i], toCome) - activity * dot(slotsTaken[i], toCome));
  });
  return {
    activity,
    /** lim Var(active slots among k) / k. */
    varianceRate: activity * dot(stationary, spread),
    floors,
    /** The probability of each cell of [0, 1] just after an active slot. */
    stationary,
  };
}
