import { clamp } from '../../numerics/vectors.ts';
import { momentsOf } from '../../statistics/moments.ts';
import type { Fitter } from '../fitter.ts';
import { withoutMemory } from '../memory.ts';
import { fitModulation } from '../modulation.ts';
import { writeRate, writeTime } from '../written.ts';

const MOST_MINISOURCES = 100;

/** N minisources of peak a, each on for a share p: mean Nap, variance Na²p(1 − p), third cumulant Na³p(1 − p)(1 − 2p). */
export const onOff: Fitter = {
  model: 'on-off',
  fit(series) {
    const declined = withoutMemory(series);
    if (declined) return declined;
    const { mean, peak } = momentsOf(series);
    const { variance, thirdCumulant, memorySlots } = fitModulation(series);
    const meanOfOne = variance / mean - thirdCumulant / variance;
    const forSkewness = meanOfOne > 0 ? mean / meanOfOne : Infinity;
    const forPeak = ((peak - mean) * mean) / variance;
    const group = clamp(Math.round(Math.max(forSkewness, forPeak)), 1, MOST_MINISOURCES);
    const byMoments = mean / group + variance / mean;
    // A single source shows its peak outright.
    const peakBits = group === 1 && Math.abs(peak / byMoments - 1) < 0.05 ? peak : byMoments;
    const activity = mean / (group * peakBits);
    const memorySeconds = memorySlots * series.slotSeconds;
    return {
      source: {
        model: 'on-off',
        peak: writeRate(peakBits / series.slotSeconds),
        meanOn: writeTime(memorySeconds / (1 - activity)),
        meanOff: writeTime(memorySeconds / activity),
        group,
      },
      notes: meanOfOne > 0 ? [] : ['The trace is more skewed than any sum of like on/off sources.'],
    };
  },
};
