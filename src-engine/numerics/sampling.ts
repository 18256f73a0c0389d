import type { Random } from './random.ts';
import { normalized } from './vectors.ts';

/** Below this, counting one by one beats splitting. */
const DIRECT = 24;

/** With rate 1 (Marsaglia and Tsang, 2000). */
export function sampleGamma(shape: number, random: Random): number {
  if (shape < 1) return sampleGamma(shape + 1, random) * random.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const z = random.normal();
    const v = (1 + c * z) ** 3;
    if (v > 0 && -random.exponential() < (z * z) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

/** Exact, in O(log trials): the median of the trials' uniforms is a beta variate (Devroye, 1986, X.4). */
export function sampleBinomial(trials: number, probability: number, random: Random): number {
  if (probability <= 0) return 0;
  if (probability >= 1) return trials;
  if (trials <= DIRECT) {
    let successes = 0;
    for (let i = 0; i < trials; i++) if (random.uniform() < probability) successes++;
    return successes;
  }
  const rank = Math.ceil(trials / 2);
  const below = sampleGamma(rank, random);
  const median = below / (below + sampleGamma(trials + 1 - rank, random));
  return median <= probability
    ? rank + sampleBinomial(trials - rank, (probability - median) / (1 - median), random)
    : sampleBinomial(rank - 1, probability / median, random);
}

/** Exact, in O(log mean): the time of the nth arrival is a gamma variate (Devroye, 1986, X.3). */
export function samplePoisson(mean: number, random: Random): number {
  if (mean > DIRECT) {
    const arrivals = Math.floor(0.875 * mean);
    const time = sampleGamma(arrivals, random);
    return time > mean
      ? sampleBinomial(arrivals - 1, mean / time, random)
      : arrivals + samplePoisson(mean - time, random);
  }
  let count = 0;
  let mass = Math.exp(-mean);
  for (let rest = random.uniform() - mass; rest > 0 && mass > 0; rest -= mass) mass *= mean / ++count;
  return count;
}

/** How `trials` fall among outcomes whose probabilities sum to 1. */
export function sampleMultinomial(trials: number, probabilities: ArrayLike<number>, random: Random): Float64Array {
  const counts = new Float64Array(probabilities.length);
  let rest = 1;
  for (let i = 0; i < counts.length && trials > 0; i++) {
    const share = i === counts.length - 1 || rest <= 0 ? 1 : probabilities[i] / rest;
    counts[i] = sampleBinomial(trials, share, random);
    trials -= counts[i];
    rest -= probabilities[i];
  }
  return counts;
}

/** The length, from 1, of a run that goes on after each step with probability `persistence`. */
export function sampleRun(persistence: number, random: Random): number {
  return persistence > 0 ? 1 + Math.floor(random.exponential() / -Math.log(persistence)) : 1;
}

/** Draws an index in proportion to its weight, in constant time (Walker's method, as Vose builds it). */
export class AliasTable {
  private readonly keep: Float64Array;
  private readonly alias: Int32Array;

  constructor(weights: ArrayLike<number>) {
    const keep = (this.keep = normalized(weights).map((share) => share * weights.length));
    this.alias = Int32Array.from(keep.keys());
    const short = [...keep.keys()].filter((i) => keep[i] < 1);
    const tall = [...keep.keys()].filter((i) => keep[i] >= 1);
    for (let next = 0, donor = 0; next < short.length && donor < tall.length; next++) {
      this.alias[short[next]] = tall[donor];
      keep[tall[donor]] -= 1 - keep[short[next]];
      if (keep[tall[donor]] < 1) short.push(tall[donor++]);
    }
  }

  sample(random: Random): number {
    return this.indexAt(random.uniform());
  }

  /** Fills `drawn` with entries of `values`, as so many calls of `sample` would choose them. */
  fill(drawn: Float64Array, values: Float64Array, random: Random): void {
    random.fillUniform(drawn);
    for (let k = 0; k < drawn.length; k++) drawn[k] = values[this.indexAt(drawn[k])];
  }

  private indexAt(uniform: number): number {
    const position = uniform * this.keep.length;
    const index = position | 0;
    const alias = this.alias[index];
    // No branch: the processor would guess this coin wrong half the time.
    return alias + (index - alias) * Number(position - index < this.keep[index]);
  }
}
