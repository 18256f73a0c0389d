import { replay } from '../methods/exact/replay.ts';
import { sum } from '../numerics/vectors.ts';
import { momentsOf } from '../statistics/moments.ts';
import { perSeries } from '../statistics/per-series.ts';
import type { Series } from '../statistics/series.ts';

/** Each capacity lies this many standard deviations above the mean rate, but at most this share of the way to the peak. */
const MARGINS = [
  { deviations: 0.5, shareOfPeak: 0.2 },
  { deviations: 1, shareOfPeak: 0.4 },
  { deviations: 2, shareOfPeak: 0.6 },
];
const BUFFERS = 10;
const BUFFER_RANGE = 300;
/** A model is called optimistic or pessimistic when its loss is typically off by more than this factor. */
export const TOLERATED_FACTOR = 2;
/** Beyond this factor a model is simply wrong, and by how much is beyond what a simulation can resolve. */
export const WORST_FACTOR = 1000;

export type Verdict = 'close' | 'optimistic' | 'pessimistic';

/** The trace's loss against buffer at one load. */
interface LossCurve {
  load: number;
  capacity: number;
  buffers: number[];
  loss: number[];
}

/** A model's loss at the same loads and buffers. */
export interface QueueCheck {
  /** Optimistic if it is so at any load, since that is the error that costs. */
  verdict: Verdict;
  /** The typical factor between the model's loss and the trace's, either way: 1 is a perfect match. */
  errorFactor: number;
  /** The ratios are of the model's loss to the trace's, over the buffers. A loss is null where none was seen. */
  loads: { load: number; verdict: Verdict; leastRatio: number; mostRatio: number; loss: (number | null)[] }[];
}

function longestQueueBits({ bits, slotSeconds }: Series, capacityBps: number): number {
  let [queue, longest] = [0, 0];
  for (let i = 0; i < bits.length; i++) {
    queue = Math.max(0, queue + bits[i] - capacityBps * slotSeconds);
    if (queue > longest) longest = queue;
  }
  return longest;
}

/** Replays a varying trace at three loads. The buffers reach half its longest queue, so it loses something at each. */
export const lossCurvesOf = perSeries((series): LossCurve[] => {
  const { mean, variance, peak } = momentsOf(series);
  return MARGINS.map(({ deviations, shareOfPeak }) => {
    const servedBits = mean + Math.min(deviations * Math.sqrt(variance), shareOfPeak * (peak - mean));
    const capacity = servedBits / series.slotSeconds;
    const largest = longestQueueBits(series, capacity) / 2;
    const buffers = Array.from({ length: BUFFERS }, (_, step) => largest * BUFFER_RANGE ** (step / (BUFFERS - 1) - 1));
    return {
      load: mean / servedBits,
      capacity,
      buffers,
      loss: buffers.map((bits) => replay(series, capacity, bits).loss),
    };
  });
});

const typicalFactor = (logRatios: number[]) => Math.exp(sum(logRatios.map(Math.abs)) / logRatios.length);

/** Errors of opposite sign don't cancel: too much loss at small buffers is no excuse for too little at large ones. */
function verdictOn(logRatios: number[]): Verdict {
  if (typicalFactor(logRatios) <= TOLERATED_FACTOR) return 'close';
  const safeShare = sum(logRatios.filter((error) => error > 0)) / sum(logRatios.map(Math.abs));
  return safeShare >= 0.75 ? 'pessimistic' : 'optimistic';
}

/** Puts a model's sample paths through the same queues as the trace. */
export function checkQueue(series: Series, paths: Series[]): QueueCheck {
  const offeredBits = sum(paths.map(({ bits }) => sum(bits)));
  const errors: number[] = [];
  const loads = lossCurvesOf(series).map(({ load, capacity, buffers, loss: measured }) => {
    const loss = buffers.map(
      (bits) => sum(paths.map((path) => replay(path, capacity, bits).lostBits)) / offeredBits || null,
    );
    const ratios = loss.map((value, i) => Math.max((value ?? 0) / measured[i], 1 / WORST_FACTOR));
    const logRatios = ratios.map(Math.log);
    errors.push(...logRatios);
    return {
      load,
      verdict: verdictOn(logRatios),
      leastRatio: Math.min(...ratios),
      mostRatio: Math.max(...ratios),
      loss,
    };
  });
  const verdict = (['optimistic', 'pessimistic'] as const).find((fault) => loads.some((at) => at.verdict === fault));
  return { verdict: verdict ?? 'close', errorFactor: typicalFactor(errors), loads };
}
