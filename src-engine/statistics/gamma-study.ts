import { isDeclined, type OrDeclined } from '../declined.ts';
import type { Random } from '../numerics/random.ts';
import type { Source } from '../sources/source.ts';
import { estimateGamma, unsettledReason, type GammaEstimate } from './gamma.ts';
import { sliceSeries, spanSlots } from './runs.ts';
import { samplePath } from './sample-path.ts';
import type { Series } from './series.ts';

const FIRST_SLOTS = 64;
const READINGS_PER_OCTAVE = 3;
const SLOTTED_PATH_SLOTS = 2 ** 18;
const BINNED_PATH_SLOTS = 2 ** 15;
const [LEAST_PACKETS_A_SLOT, MOST_PACKETS_A_SLOT] = [4, 300];

/** How the on-line estimate of γ behaved on one source: Figures 2 and 3 of Courcoubetis, Fouskas and Weber. */
export interface GammaStudy {
  estimate: GammaEstimate;
  /** What an observer would have reported after watching for each length of time. */
  readings: (Pick<GammaEstimate, 'gamma' | 'low' | 'high' | 'settled'> & { seconds: number })[];
  /** From when every reading is settled; null if the last is not. */
  settledAfterSeconds: number | null;
  /** A clause that begins "γ", where the estimate has not settled. */
  unsettledReason: string | null;
  /** A model's own γ. Absent for a trace. */
  modelGamma?: OrDeclined<number>;
}

/** The readings grow geometrically in length, so together they cost a fixed multiple of the last. */
export function studyGamma(series: Series): GammaStudy {
  const span = spanSlots(series);
  const count = 1 + Math.max(0, Math.floor(READINGS_PER_OCTAVE * Math.log2(span / FIRST_SLOTS)));
  const readings = Array.from({ length: count }, (_, index) => {
    const slots = Math.round(span / 2 ** ((count - 1 - index) / READINGS_PER_OCTAVE));
    const seconds = slots * series.slotSeconds;
    const { gamma, low, high, settled } = estimateGamma(
      slots === span ? series : sliceSeries(series, { from: 0, to: seconds }),
    );
    return { seconds, gamma, low, high, settled };
  });
  const estimate = estimateGamma(series);
  return {
    estimate,
    readings,
    settledAfterSeconds: readings[readings.findLastIndex(({ settled }) => !settled) + 1]?.seconds ?? null,
    unsettledReason: estimate.settled ? null : unsettledReason(series),
  };
}

/** A slot in which to count a source that has none of its own: short enough to see its correlations. */
function observingSlot({ memorySeconds, packetBits, meanBps, selfSimilarity, rateVariance }: Source): number {
  let seconds = memorySeconds / 2;
  if (seconds === Infinity && selfSimilarity && !isDeclined(rateVariance)) {
    // Where the power law meets the variance of a rate that holds still.
    seconds = (selfSimilarity.varianceAtOneSecond / rateVariance) ** (1 / (2 - 2 * selfSimilarity.hurst));
  }
  if (!packetBits) return seconds > 0 && seconds < Infinity ? seconds : 1;
  const gapSeconds = packetBits / meanBps;
  return Math.min(Math.max(seconds, LEAST_PACKETS_A_SLOT * gapSeconds), MOST_PACKETS_A_SLOT * gapSeconds);
}

/** Watches one source: a trace as it was recorded, or a simulated run of a model. */
export function studySourceGamma(source: Source, random: Random): GammaStudy {
  const { form, generator } = source;
  if (form?.kind === 'recorded') return studyGamma(form.series);
  const path =
    generator.level === 'slotted'
      ? samplePath(source, generator.slotSeconds, SLOTTED_PATH_SLOTS, random)
      : samplePath(source, observingSlot(source), BINNED_PATH_SLOTS, random);
  return { ...studyGamma(path), modelGamma: source.gamma };
}
