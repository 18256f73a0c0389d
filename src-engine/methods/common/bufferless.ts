import { isDeclined, type OrDeclined } from '../../declined.ts';
import { covers, envelopeOf } from '../../scenario/envelope.ts';
import type { TrafficClass } from '../../scenario/multiplex.ts';
import { totalCurveOf, totalOf } from './aggregate.ts';
import { bestTilt } from './legendre.ts';

/** The relative step of the second difference that gives σ²(s). */
const STEP = 1e-3;
/** At s = this over its peak, only a source's peak rate is left in its moment generating function. */
const STEEP = 1e6;

/** Estimates of ln P(total rate > capacity). */
interface Bufferless {
  /** Chernoff's bound, −F(s*). */
  logBound: number;
  /** With the Bahadur–Rao factor: Elwalid et al.'s (55). */
  logRefined: number;
}

/** ln of the chance that every source is at its peak at once. */
function logAllAtPeak(classes: TrafficClass[]): number {
  return classes.reduce((sum, { count, source: { peakBps, rateLogMgf } }) => {
    if (isDeclined(peakBps) || isDeclined(rateLogMgf)) return -Infinity;
    return peakBps > 0 ? sum + count * (rateLogMgf(STEEP / peakBps) - STEEP) : sum;
  }, 0);
}

/** For capacities above the mean rate. */
export function bufferlessOf(classes: TrafficClass[]): OrDeclined<(capacityBps: number) => Bufferless> {
  const logMgf = totalCurveOf(classes, 'rateLogMgf');
  if (isDeclined(logMgf)) return logMgf;
  const variance = totalOf(classes, 'rateVariance');
  if (isDeclined(variance)) return variance;
  const { meanBps, peakBps } = envelopeOf(classes);
  return (capacityBps) => {
    if (covers(capacityBps, peakBps)) return { logBound: -Infinity, logRefined: -Infinity };
    const { exponent, s } = bestTilt(logMgf, capacityBps, (capacityBps - meanBps) / variance, 1e-6);
    const squaredSpread = (logMgf(s * (1 + STEP)) - 2 * logMgf(s) + logMgf(s * (1 - STEP))) / STEP ** 2;
    // The factor 1/(sσ√2π) diverges at the mean, so it is capped at 1.
    const divisor = 2 * Math.PI * squaredSpread;
    const logRefined = -exponent - (divisor > 1 && divisor < Infinity ? Math.log(divisor) / 2 : 0);
    // Near the peak it dips below the chance of the peak itself and then rises again; that chance is the answer there.
    const logFloor = logAllAtPeak(classes);
    return { logBound: -exponent, logRefined: -exponent < logFloor + 1 ? logFloor : Math.max(logRefined, logFloor) };
  };
}
