import { sampleLogMgf } from './log-mgf.ts';
import { momentsOf } from './moments.ts';
import type { Series } from './series.ts';
import { varianceTimeCurve, windowExcesses } from './windows.ts';

/** IDC: Var A(t) / E A(t), with A counted in units of `unitBits`. It is 1 for Poisson arrivals of such units. */
export function dispersionOfCounts(series: Series, unitBits: number): { seconds: number; index: number }[] {
  const { mean } = momentsOf(series);
  if (mean === 0) return [];
  return varianceTimeCurve(series).map(({ slots, variance }) => ({
    seconds: slots * series.slotSeconds,
    index: variance / (1 - slots / series.bits.length) / (slots * mean * unitBits),
  }));
}

/** IDI: k · Var / mean² of the sums of k times between packets. It is 1 for Poisson arrivals. */
export function dispersionOfIntervals(gapSeconds: Float64Array): { intervals: number; index: number }[] {
  // That is the IDC of the gaps themselves, counted in mean gaps.
  const gaps = { slotSeconds: 1, bits: gapSeconds };
  return dispersionOfCounts(gaps, momentsOf(gaps).mean).map(({ seconds, index }) => ({ intervals: seconds, index }));
}

/** Kelly's α(s, t) = ln E e^{sA(t)} / st in b/s, for each of `spaces` (s, per bit) and windows t of 1, 2, 4… slots. */
export function empiricalBandwidth(series: Series, spaces: number[]): { seconds: number; bps: number[] }[] {
  const meanBps = momentsOf(series).mean / series.slotSeconds;
  return varianceTimeCurve(series).map(({ slots }) => {
    const logMgf = sampleLogMgf(windowExcesses(series, slots));
    const seconds = slots * series.slotSeconds;
    return { seconds, bps: spaces.map((s) => meanBps + logMgf(s) / (s * seconds)) };
  });
}
