import { runsOf, spanSlots, type TimeWindow } from './runs.ts';
import type { Series } from './series.ts';

export interface RateBin extends TimeWindow {
  /** Over the bin's measured slots; null where it has none. */
  rates: { leastBps: number; meanBps: number; peakBps: number } | null;
}

/** A window of the series in at most `most` bins of whole slots. Each keeps its extremes, so no spike is lost in a plot. */
export function rateBins(series: Series, window: TimeWindow, most: number): RateBin[] {
  const { bits, slotSeconds } = series;
  const first = Math.max(0, Math.round(window.from / slotSeconds));
  const slots = Math.min(spanSlots(series), Math.round(window.to / slotSeconds)) - first;
  const count = Math.max(0, Math.min(most, slots));
  const edge = (bin: number) => first + Math.round((bin * slots) / count);
  const runs = runsOf(series);
  let current = 0;

  return Array.from({ length: count }, (_, bin) => {
    const [start, end] = [edge(bin), edge(bin + 1)];
    let [least, peak, total, measured] = [Infinity, 0, 0, 0];
    for (; current < runs.length; current++) {
      const { from, to, firstSlot } = runs[current];
      const stop = Math.min(to, from + end - firstSlot);
      for (let i = from + Math.max(0, start - firstSlot); i < stop; i++, measured++) {
        total += bits[i];
        if (bits[i] < least) least = bits[i];
        if (bits[i] > peak) peak = bits[i];
      }
      if (stop < to) break;
    }
    const rates = {
      leastBps: least / slotSeconds,
      meanBps: total / measured / slotSeconds,
      peakBps: peak / slotSeconds,
    };
    return { from: start * slotSeconds, to: end * slotSeconds, rates: measured > 0 ? rates : null };
  });
}
