import { dot, normalized } from './vectors.ts';

/** A generator or a transition matrix, by rows. The functions here read only the entries off its diagonal. */
export type Rows = readonly ArrayLike<number>[];

/** A pair of states of which the first never leads to the second, if the chain is reducible. */
export function unreachablePair(rows: Rows): [from: number, to: number] | undefined {
  const missed = (linked: (i: number, j: number) => boolean) => {
    const seen = new Set([0]);
    for (const i of seen) for (let j = 0; j < rows.length; j++) if (linked(i, j)) seen.add(j);
    return rows.findIndex((_, state) => !seen.has(state));
  };
  const to = missed((i, j) => rows[i][j] > 0);
  if (to >= 0) return [0, to];
  const from = missed((i, j) => rows[j][i] > 0);
  return from >= 0 ? [from, 0] : undefined;
}

/**
 * Removes states from the last to the second, in place, as Grassmann, Taksar and Heyman (1985) do: each pivot is a sum
 * of rates out, never a difference, so stiff chains keep full accuracy. `carried` is a right-hand side; with `leaks` it
 * is also each state's rate of leaving the chain. Returns the pivots, or nothing if one is not positive.
 */
export function eliminate(rates: Float64Array[], carried: Float64Array, leaks: boolean): Float64Array | undefined {
  const pivots = new Float64Array(rates.length);
  const targets = new Int32Array(rates.length);
  for (let k = rates.length - 1; k > 0; k--) {
    const row = rates[k];
    let pivot = leaks ? carried[k] : 0;
    let count = 0;
    for (let j = 0; j < k; j++) {
      if (row[j] === 0) continue;
      pivot += row[j];
      targets[count++] = j;
    }
    if (!(pivot > 0)) return undefined;
    pivots[k] = pivot;
    for (let i = 0; i < k; i++) {
      const into = rates[i];
      if (into[k] === 0) continue;
      const share = into[k] / pivot;
      for (let t = 0; t < count; t++) into[targets[t]] += share * row[targets[t]];
      carried[i] += share * carried[k];
    }
  }
  return pivots;
}

function reduce(rows: Rows, carried: Float64Array) {
  const rates = rows.map((row) => Float64Array.from(row));
  const pivots = eliminate(rates, carried, false);
  if (!pivots) throw new RangeError('The chain is reducible.');
  return { rates, pivots };
}

/** Of an irreducible chain. */
export function stationaryVector(rows: Rows): Float64Array {
  const { rates, pivots } = reduce(rows, new Float64Array(rows.length));
  let weights: Float64Array = new Float64Array(rows.length);
  weights[0] = 1;
  for (let k = 1; k < rows.length; k++) {
    for (let i = 0; i < k; i++) weights[k] += (weights[i] * rates[i][k]) / pivots[k];
    if (weights[k] > 1e100) weights = normalized(weights);
  }
  return normalized(weights);
}

/**
 * Poisson's equation: the reward above the mean that is still to come from each state, less that from the likeliest
 * one. `centred` has mean zero under `stationary`.
 */
export function excessRewards(rows: Rows, stationary: Float64Array, centred: ArrayLike<number>): Float64Array {
  // Counting from a rare state would subtract huge sums.
  const swap = swapWithFirst(stationary.indexOf(Math.max(...stationary)));
  const carried = Float64Array.from(rows, (_, i) => centred[swap(i)]);
  const { rates, pivots } = reduce(relabelled(rows, swap), carried);
  const excess = new Float64Array(rows.length);
  for (let k = 1; k < rows.length; k++) excess[k] = (carried[k] + dot(excess.subarray(0, k), rates[k])) / pivots[k];
  return excess.map((_, i) => excess[swap(i)]);
}

export function swapWithFirst(state: number): (i: number) => number {
  return (i) => (i === 0 ? state : i === state ? 0 : i);
}

export function relabelled(rows: Rows, label: (i: number) => number): Float64Array[] {
  return rows.map((_, i) => new Float64Array(rows.length).map((_, j) => rows[label(i)][label(j)]));
}
