import { decline, isDeclined } from '../declined.ts';
import { minimize } from '../numerics/minimize.ts';
import { totalMeanBps } from '../scenario/multiplex.ts';
import { declineClass } from './common/aggregate.ts';
import { timeScaleNote } from './common/time-scale.ts';
import type { Method } from './method.ts';

/** Var A(t) = variance · t^{2H}. */
interface PowerLaw {
  hurst: number;
  variance: number;
}

/** The least over t of (B + (C − m)t)² / 2 Var A(t), and that t. With one H, the search starts and ends at Norros' t. */
function likeliestBurst(laws: PowerLaw[], spareBps: number, bufferBits: number) {
  const exponentAt = (logSeconds: number) =>
    (bufferBits + spareBps * Math.exp(logSeconds)) ** 2 /
    laws.reduce((sum, { hurst, variance }) => sum + 2 * variance * Math.exp(2 * hurst * logSeconds), 0);
  const alone = laws.map(({ hurst }) => Math.log((hurst * bufferBits) / ((1 - hurst) * spareBps)));
  const { at, value } = minimize(exponentAt, Math.min(...alone), Math.max(...alone), 1e-6);
  return { exponent: value, seconds: Math.exp(at) };
}

/** Norros (1995). In a mix, a class without a Hurst parameter counts as Brownian motion with its own γ. */
export const norros: Method = {
  key: 'norros',
  title: 'Norros',
  summary: 'Takes the traffic as fractional Brownian motion: for long-range dependent traffic that is near Gaussian.',
  front: false,
  order: 100,
  rule(classes) {
    if (!classes.some(({ source }) => source.selfSimilarity)) return decline('No class has a Hurst parameter.');
    const laws: PowerLaw[] = [];
    for (const trafficClass of classes) {
      const { count, source } = trafficClass;
      const { hurst, varianceAtOneSecond } = source.selfSimilarity ?? { hurst: 0.5, varianceAtOneSecond: source.gamma };
      if (isDeclined(varianceAtOneSecond)) return declineClass(trafficClass, varianceAtOneSecond.notApplicable);
      if (hurst >= 1) return declineClass(trafficClass, 'has a Hurst parameter of 1 or more, so it is not stationary');
      laws.push({ hurst, variance: count * varianceAtOneSecond });
    }
    const meanBps = totalMeanBps(classes);
    return {
      logProbability: (capacityBps, bufferBits) =>
        bufferBits > 0 ? -likeliestBurst(laws, capacityBps - meanBps, bufferBits).exponent : 0,
      explain(_, { capacityBps, bufferBits }) {
        if (bufferBits === 0) return { criticalTimeScale: null, notes: ['This rule needs a buffer.'] };
        if (capacityBps <= meanBps) return { criticalTimeScale: null };
        const { seconds } = likeliestBurst(laws, capacityBps - meanBps, bufferBits);
        const withinSlot = classes.some(
          ({ source: { generator } }) => generator.level === 'slotted' && seconds < generator.slotSeconds,
        );
        const caution = 'That is less than a slot, where this rule assumes more burstiness than the traffic has.';
        return { criticalTimeScale: seconds, notes: [timeScaleNote(seconds), ...(withinSlot ? [caution] : [])] };
      },
    };
  },
};
