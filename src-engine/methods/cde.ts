import { isDeclined } from '../declined.ts';
import { findRoot } from '../numerics/roots.ts';
import { formatProbability } from '../scenario/format.ts';
import { totalMeanBps, type TrafficClass } from '../scenario/multiplex.ts';
import { declineClass, totalCurveOf } from './common/aggregate.ts';
import { bufferlessOf } from './common/bufferless.ts';
import { decayRate } from './common/decay-rate.ts';
import { isReversible } from './common/reversibility.ts';
import type { Method } from './method.ts';

/** A source has forgotten its start after this many times its memory. */
const SETTLING_MEMORIES = 40;

/**
 * Theorem 5.1: for identical DAR(1) sources the decay rate is the root of (1 − ρ) Σ fᵢ / (e^{−θ(Rᵢ − c)} − ρ) = 1. It is
 * rearranged here to drop the root at θ = 0. Undefined for any other traffic.
 */
export function repeatDecayRate(classes: TrafficClass[], capacityBps: number): number | undefined {
  const [{ count, source }] = classes;
  const { form } = source;
  if (classes.length > 1 || form?.kind !== 'repeat' || !form.marginal.atoms || form.correlation === 0) return undefined;
  const { values, probabilities } = form.marginal.atoms;
  const rho = form.correlation;
  const shareBits = (capacityBps * form.slotSeconds) / count;
  const pole = -Math.log(rho) / (form.marginal.peak - shareBits);
  const balance = (theta: number) => {
    if (theta === 0) return (form.marginal.mean - shareBits) / (1 - rho);
    let sum = 0;
    for (let i = 0; i < values.length; i++) {
      const gain = Math.expm1(theta * (values[i] - shareBits));
      if (probabilities[i] > 0) sum += (probabilities[i] * gain) / Math.max(0, 1 - rho - rho * gain);
    }
    return theta < pole ? sum / theta : Infinity;
  };
  return findRoot(balance, 0, pole, 1e-11);
}

/**
 * −K·C₃ of Theorem 2.3, at its least: what is left of ln E e^{θA(t)} once its steady growth is taken away. Undefined
 * unless every source is a reversible Markov fluid, as the theorem requires.
 */
function logLowerPrefactor(classes: TrafficClass[], theta: number): number | undefined {
  let total = 0;
  for (const { count, source } of classes) {
    const { form, workLogMgf, effectiveBandwidth } = source;
    if (form?.kind !== 'markov-fluid' || isDeclined(workLogMgf) || isDeclined(effectiveBandwidth)) return undefined;
    if (!isReversible(form.generator)) return undefined;
    const seconds = SETTLING_MEMORIES * source.memorySeconds;
    total += count * (workLogMgf(theta, seconds) - theta * seconds * effectiveBandwidth(theta));
  }
  return total;
}

/** Elwalid et al.'s Chernoff–dominant eigenvalue approximation: L·e^{−θB}. */
export const cde: Method = {
  key: 'cde',
  title: 'CDE',
  summary: 'Counts the gain from many sources and the gain from the buffer. Close and cautious for Markov traffic.',
  front: false,
  order: 70,
  rule(classes) {
    const recorded = classes.find(({ source }) => source.form?.kind === 'recorded');
    if (recorded) return declineClass(recorded, 'is a trace, and this rule is for Markov models: fit one to it');
    const effectiveBandwidth = totalCurveOf(classes, 'effectiveBandwidth');
    if (isDeclined(effectiveBandwidth)) return effectiveBandwidth;
    const bufferless = bufferlessOf(classes);
    if (isDeclined(bufferless)) return bufferless;

    const solve = (capacityBps: number) => {
      const prefactor = bufferless(capacityBps);
      if (prefactor.logBound === -Infinity) return { ...prefactor, theta: Infinity };
      return {
        ...prefactor,
        theta: repeatDecayRate(classes, capacityBps) ?? decayRate(effectiveBandwidth, capacityBps),
      };
    };
    // Neither factor depends on the buffer, so a search over buffers solves once.
    const solved = new Map<number, ReturnType<typeof solve>>();
    const at = (capacityBps: number) => {
      const factors = solved.get(capacityBps) ?? solve(capacityBps);
      solved.set(capacityBps, factors);
      return factors;
    };
    return {
      logProbability(capacityBps, bufferBits) {
        const { logRefined, theta } = at(capacityBps);
        return bufferBits > 0 ? logRefined - theta * bufferBits : logRefined;
      },
      explain({ estimate }, { capacityBps, bufferBits }) {
        if (!estimate || capacityBps <= totalMeanBps(classes)) return {};
        const { logBound, theta } = at(capacityBps);
        const logLower = theta > 0 && theta < Infinity ? logLowerPrefactor(classes, theta) : undefined;
        if (logLower === undefined) return {};
        const [low, high] = [Math.min(logLower, logBound), logBound].map((log) => Math.exp(log - theta * bufferBits));
        const note =
          `On this link it estimates ${formatProbability(estimate)}. Its bounds, ${formatProbability(low)} and ` +
          `${formatProbability(high)}, hold in the exponent only: the truth may lie below both.`;
        return { asymptoticBounds: { low, high }, notes: [note] };
      },
    };
  },
};
