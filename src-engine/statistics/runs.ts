import type { Series } from './series.ts';

/** A stretch with no gap: `bits[from]` up to, but without, `bits[to]`. */
export interface Run {
  from: number;
  to: number;
  /** Where it begins in time, counting the slots that were not measured. */
  firstSlot: number;
}

/** A part of a series, in seconds from its start. */
export interface TimeWindow {
  from: number;
  to: number;
}

export function runsOf({ bits, gaps = [] }: Series): Run[] {
  const runs: Run[] = [];
  let [from, missing] = [0, 0];
  for (const gap of [...gaps, { index: bits.length, slots: 0 }]) {
    if (gap.index > from) runs.push({ from, to: gap.index, firstSlot: from + missing });
    from = gap.index;
    missing += gap.slots;
  }
  return runs;
}

/** From the first slot to the last, gaps included. */
export function spanSlots({ bits, gaps = [] }: Series): number {
  return gaps.reduce((slots, gap) => slots + gap.slots, bits.length);
}

/** The slots inside a window, whose ends move to the nearest slot boundary. It may be empty. Shares the series' memory. */
export function sliceSeries(series: Series, window: TimeWindow): Series {
  const { slotSeconds, startEpochSeconds } = series;
  const [first, end] = [Math.round(window.from / slotSeconds), Math.round(window.to / slotSeconds)];
  const kept = runsOf(series)
    .map(({ from, to, firstSlot }) => ({
      from: from + Math.max(0, first - firstSlot),
      to: Math.min(to, from + end - firstSlot),
      firstSlot: Math.max(first, firstSlot),
    }))
    .filter(({ from, to }) => to > from);
  if (kept.length === 0) return { slotSeconds, bits: new Float64Array(0) };
  return {
    slotSeconds,
    bits: series.bits.subarray(kept[0].from, kept[kept.length - 1].to),
    gaps: kept.slice(1).map((run, before) => ({
      index: run.from - kept[0].from,
      slots: run.firstSlot - kept[before].firstSlot - (kept[before].to - kept[before].from),
    })),
    startEpochSeconds:
      startEpochSeconds === undefined ? undefined : startEpochSeconds + kept[0].firstSlot * slotSeconds,
  };
}

/** Fewer slots than this say too little about correlations for γ or H. */
export const LEAST_SLOTS = 256;

export function isShort({ bits }: Series): boolean {
  return bits.length < LEAST_SLOTS;
}
