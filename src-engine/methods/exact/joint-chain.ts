import { Matrix } from 'ml-matrix';
import gammaln from '@stdlib/math-base-special-gammaln';
import { stationaryVector } from '../../numerics/markov.ts';
import { dot } from '../../numerics/vectors.ts';
import type { MarkovFluidForm } from '../../sources/forms.ts';

/** A drift this small beside the capacity is zero: users type round numbers. */
const ZERO_DRIFT = 1e-10;

/** The sum of some fluids as one chain, run backwards in time: the queue is the greatest excess of past arrivals. */
export interface JointChain {
  generator: Matrix;
  bps: number[];
  stationary: number[];
}

/** Copies of a fluid are alike, so a state says only how many of them are in each of its states. */
export function stateCount(fluids: MarkovFluidForm[]): number {
  let count = 1;
  for (const { bps, copies } of fluids) for (let i = 1; i < bps.length; i++) count *= (copies + i) / i;
  return Math.round(count);
}

function occupancies(copies: number, states: number): number[][] {
  if (states === 1 || copies === 0) return [Array.from({ length: states }, () => copies)];
  return Array.from({ length: copies + 1 }, (_, first) =>
    occupancies(copies - first, states - 1).map((rest) => [first, ...rest]),
  ).flat();
}

function lumped({ generator, bps, copies }: MarkovFluidForm): JointChain {
  const single = stationaryVector(generator);
  const states = occupancies(copies, bps.length);
  const keyOf = (counts: number[]) => counts.flatMap((count, i) => (count > 0 ? [i, count] : [])).join();
  const indexOf = new Map(states.map((counts, index) => [keyOf(counts), index]));
  const joint = new Matrix(states.length, states.length);
  states.forEach((counts, from) =>
    counts.forEach((count, i) => {
      for (let j = 0; count > 0 && j < counts.length; j++) {
        if (j === i || generator[j][i] === 0) continue;
        // A lone copy's states are its own, listed last first; it may have too many of them to look up by key.
        const to =
          copies === 1 ? counts.length - 1 - j : indexOf.get(keyOf(counts.with(i, count - 1).with(j, counts[j] + 1)));
        const rate = (count * single[j] * generator[j][i]) / single[i];
        joint.set(from, to ?? from, rate).set(from, from, joint.get(from, from) - rate);
      }
    }),
  );
  const logMultinomial = (counts: number[]) =>
    counts.reduce(
      (sum, count, i) => sum + (count && count * Math.log(single[i]) - gammaln(count + 1)),
      gammaln(copies + 1),
    );
  return {
    generator: joint,
    bps: states.map((counts) => dot(counts, bps)),
    stationary: states.map((counts) => Math.exp(logMultinomial(counts))),
  };
}

export function jointChain(fluids: MarkovFluidForm[]): JointChain {
  return fluids.map(lumped).reduce((a, b) => ({
    generator: a.generator.kroneckerSum(b.generator),
    bps: a.bps.flatMap((first) => b.bps.map((second) => first + second)),
    stationary: a.stationary.flatMap((first) => b.stationary.map((second) => first * second)),
  }));
}

export function driftsOf({ bps }: JointChain, capacityBps: number): number[] {
  return bps.map((rate) => (Math.abs(rate - capacityBps) > ZERO_DRIFT * capacityBps ? rate - capacityBps : 0));
}

/** The states in which the buffer fills (1), drains (−1) or stands still (0). */
export function statesOfSign(drifts: number[], sign: number): number[] {
  return [...drifts.keys()].filter((state) => Math.sign(drifts[state]) === sign);
}
