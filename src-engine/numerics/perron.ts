import { logAdd } from './log-sum.ts';
import { eliminate, relabelled, swapWithFirst, type Rows } from './markov.ts';
import { findRoot } from './roots.ts';

/** Up to this spread of log-weights, e^{λ−g} − 1 keeps its digits. */
const LINEAR_SPREAD = 8;

/** The root of a rising function, or the end of the bracket where rounding has put it outside. */
export function risingRoot(f: (x: number) => number, low: number, high: number): number {
  if (!(high > low) || high === Infinity) return high;
  if (f(low) >= 0) return low;
  return f(high) <= 0 ? high : findRoot(f, low, high, 1e-14);
}

/** The λ at which the chain, leaking from each state at `leak(λ − gain)`, neither grows nor dies. */
function balance(rows: Rows, gains: ArrayLike<number>, low: number, leak: (margin: number) => number): number {
  const most = Math.max(...Array.from(gains));
  const swap = swapWithFirst(Array.from(gains).indexOf(most));
  const ordered = relabelled(rows, swap);
  const work = ordered.map((row) => row.slice());
  const netLeak = (lambda: number) => {
    work.forEach((row, i) => row.set(ordered[i]));
    const leaks = Float64Array.from(rows, (_, i) => leak(lambda - gains[swap(i)]));
    return eliminate(work, leaks, true) ? leaks[0] : -Infinity;
  };
  return risingRoot(netLeak, low, most);
}

/**
 * The largest eigenvalue of Q + diag(gains) for an irreducible generator Q, to full relative accuracy however stiff Q
 * and however small or large the gains. `low` is a lower bound, such as the stationary mean of the gains.
 */
export function perronRoot(generator: Rows, gains: ArrayLike<number>, low = Math.min(...Array.from(gains))): number {
  return balance(generator, gains, low, (margin) => margin);
}

/** ln of the spectral radius of diag(e^{gains}) P, for an irreducible transition matrix P. */
export function logPerronRoot(transition: Rows, gains: ArrayLike<number>, low: number): number {
  const most = Math.max(...Array.from(gains));
  if (most - low < LINEAR_SPREAD) {
    return balance(transition, gains, low, (margin) => Math.expm1(Math.min(margin, 300)));
  }
  const swap = swapWithFirst(Array.from(gains).indexOf(most));
  const logs = relabelled(transition, swap).map((row) => row.map(Math.log));
  const weighted = (lambda: number) => logs.map((row, i) => row.map((entry) => entry + gains[swap(i)] - lambda));
  return risingRoot((lambda) => -logReturnWeight(weighted(lambda)), low, most);
}

/**
 * ln of the total weight of the paths from state 0 back to it, given the logs of the steps' weights (which it
 * overwrites). It is zero when the spectral radius is 1, and may be infinite above.
 */
export function logReturnWeight(logs: Float64Array[]): number {
  for (let k = logs.length - 1; k > 0; k--) {
    const row = logs[k];
    if (row[k] >= 0) return Infinity;
    const loops = -Math.log(-Math.expm1(row[k]));
    const targets: number[] = [];
    for (let j = 0; j < k; j++) if (row[j] > -Infinity) targets.push(j);
    for (let i = 0; i < k; i++) {
      const into = logs[i];
      if (into[k] > -Infinity) for (const j of targets) into[j] = logAdd(into[j], into[k] + loops + row[j]);
    }
  }
  return logs[0][0];
}
