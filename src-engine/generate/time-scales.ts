import { isDeclined } from '../declined.ts';
import type { Source } from '../sources/source.ts';
import { dispersionOfCounts } from '../statistics/dispersion.ts';
import type { Series } from '../statistics/series.ts';

const HORIZON_OCTAVES = 10;
const ROUND_STEPS = [1, 2, 5];

/** The index of dispersion for counts: in packets where the source sends them, and otherwise in bits. */
export interface DispersionCurve {
  inPackets: boolean;
  points: { seconds: number; sample: number; formula: number | null }[];
}

/** α(s, t) against t, at one s. */
export interface HorizonCurve {
  s: number;
  points: { seconds: number; bps: number }[];
}

/** Var A(t) / E A(t) by formula. For a fluid cut into packets the formula is only a bound, so there is none. */
export function dispersionAt({ workVariance, meanBps, packetBits = 1, burstBits }: Source, seconds: number) {
  return isDeclined(workVariance) || burstBits ? null : workVariance(seconds) / (meanBps * seconds * packetBits);
}

export function dispersionCurve(source: Source, sample: Series): DispersionCurve {
  const points = dispersionOfCounts(sample, source.packetBits ?? 1).map(({ seconds, index }) => ({
    seconds,
    sample: index,
    formula: dispersionAt(source, seconds),
  }));
  return { inPackets: source.packetBits !== undefined, points };
}

/** Kelly's α(s, t) = ln E e^{sA(t)} / st, at three round values of s near `middle`. An infinite curve is left out. */
export function horizonCurves({ workLogMgf }: Source, middle: number, binSeconds: number): HorizonCurve[] {
  if (isDeclined(workLogMgf)) return [];
  const times = Array.from({ length: HORIZON_OCTAVES + 1 }, (_, octave) => binSeconds * 2 ** octave);
  return ROUND_STEPS.map((step) => step * 10 ** Math.floor(Math.log10(middle / 2)))
    .map((s) => ({ s, points: times.map((seconds) => ({ seconds, bps: workLogMgf(s, seconds) / (s * seconds) })) }))
    .filter(({ points }) => points.every(({ bps }) => Number.isFinite(bps)));
}
