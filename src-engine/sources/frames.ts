import { decline } from '../declined.ts';
import type { Distribution } from './marginals/marginal.ts';
import type { Source } from './source.ts';

export const HEAVY_TAIL = decline('has a heavy-tailed marginal, so its moment generating function is infinite');
export const INFINITE_VARIANCE = decline('has a marginal of infinite variance: its tail index is 2 or less');
export const LONG_RANGE = decline('is long-range dependent: the variance of its work per second grows without limit');

export const wholeSlots = (seconds: number, slotSeconds: number): number => Math.round(seconds / slotSeconds);

/** What a slotted source's marginal says by itself, whatever its correlations. */
export function frameProperties(
  marginal: Distribution,
  slotSeconds: number,
): Pick<Source, 'meanBps' | 'peakBps' | 'rateVariance' | 'rateLogMgf'> {
  const { mean, peak, variance, mgfLimit } = marginal;
  return {
    meanBps: mean / slotSeconds,
    peakBps: peak < Infinity ? peak / slotSeconds : decline('has no peak rate: its marginal is unbounded'),
    rateVariance: variance < Infinity ? variance / slotSeconds ** 2 : INFINITE_VARIANCE,
    rateLogMgf: mgfLimit > 0 ? (s) => marginal.logMgf(s / slotSeconds) : HEAVY_TAIL,
  };
}

/** Σ a^{|i−j|} over i, j < slots: the variance of a sum of unit variables whose correlation is geometric. */
export function geometricSumVariance(a: number, slots: number): number {
  const oneLessPower = a > 0 ? -Math.expm1(slots * Math.log(a)) : 1 - a ** slots;
  return (slots * (1 + a)) / (1 - a) - (2 * a * oneLessPower) / (1 - a) ** 2;
}

export type ExponentialMoments = Pick<Source, 'effectiveBandwidth' | 'workLogMgf'>;

/** For slots that are independent of each other. */
export function independentMoments(marginal: Distribution, slotSeconds: number): ExponentialMoments {
  if (marginal.mgfLimit === 0) return { effectiveBandwidth: HEAVY_TAIL, workLogMgf: HEAVY_TAIL };
  return {
    effectiveBandwidth: (theta) => marginal.logMgf(theta) / (theta * slotSeconds),
    workLogMgf: (s, seconds) => wholeSlots(seconds, slotSeconds) * marginal.logMgf(s),
  };
}
