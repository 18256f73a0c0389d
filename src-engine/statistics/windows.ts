import { momentsOf } from './moments.ts';
import { perSeries } from './per-series.ts';
import { runsOf } from './runs.ts';
import type { Series } from './series.ts';

/** Windows that overlap by more than this add time and no accuracy. */
const STARTS_PER_WINDOW = 16;

/** Entry i is how far the first i slots together exceed their mean; centred, so that long series keep their digits. */
export const cumulativeExcess = perSeries((series) => {
  const { bits } = series;
  const { mean, variance } = momentsOf(series);
  const excess = new Float64Array(bits.length + 1);
  if (variance > 0) for (let i = 0; i < bits.length; i++) excess[i + 1] = excess[i] + (bits[i] - mean);
  return excess;
});

const strideFor = (slots: number) => Math.max(1, Math.floor(slots / STARTS_PER_WINDOW));

/** How far the bits in a window exceed their mean, for overlapping windows of `slots` slots. None spans a gap. */
export function windowExcesses(series: Series, slots: number, stride = strideFor(slots)): Float64Array {
  const cumulative = cumulativeExcess(series);
  const runs = runsOf(series).filter(({ from, to }) => to - from >= slots);
  const count = runs.reduce((sum, { from, to }) => sum + Math.floor((to - from - slots) / stride) + 1, 0);
  const excesses = new Float64Array(count);
  let filled = 0;
  for (const { from, to } of runs) {
    for (let i = from; i + slots <= to; i += stride) excesses[filled++] = cumulative[i + slots] - cumulative[i];
  }
  return excesses;
}

/** The same for the series as a simulation replays it: closed up over its gaps, and with its end joined to its start. */
export function circularExcesses(series: Series, slots: number): Float64Array {
  const cumulative = cumulativeExcess(series);
  const length = series.bits.length;
  const stride = strideFor(slots);
  const excesses = new Float64Array(Math.ceil(length / stride));
  let sum = 0;
  for (let k = 0, i = 0; i < length; k++, i += stride) {
    sum += excesses[k] = cumulative[(i + slots) % length] - cumulative[i];
  }
  // Over every start the excesses add up to zero; skipping starts must not move the mean.
  for (let k = 0; k < excesses.length; k++) excesses[k] -= sum / excesses.length;
  return excesses;
}

export interface WindowVariance {
  slots: number;
  /** The mean square of a window's excess over the series' own mean, in bits². */
  variance: number;
  /** How many windows would fit side by side. */
  windows: number;
}

/** The variance-time curve, for windows of 1, 2, 4… slots while at least eight of them fit. */
export const varianceTimeCurve = perSeries((series) => {
  const cumulative = cumulativeExcess(series);
  const runs = runsOf(series);
  const curve: WindowVariance[] = [];
  for (let slots = 1; ; slots *= 2) {
    const stride = strideFor(slots);
    let [squares, starts, covered] = [0, 0, 0];
    for (const { from, to } of runs) {
      if (to - from >= slots) covered += to - from;
      for (let i = from; i + slots <= to; i += stride, starts++)
        squares += (cumulative[i + slots] - cumulative[i]) ** 2;
    }
    if (covered < 8 * slots) return curve;
    curve.push({ slots, variance: squares / starts, windows: covered / slots });
  }
});

/** The series with `slots` slots summed into each one. What is left over at the end of a run is dropped. */
export function aggregate(series: Series, slots: number): Series {
  const { mean } = momentsOf(series);
  const bits = windowExcesses(series, slots, slots).map((excess) => Math.max(0, slots * mean + excess));
  const runs = runsOf(series).filter(({ from, to }) => to - from >= slots);
  let index = 0;
  const gaps = runs.slice(0, -1).map(({ from, to, firstSlot }, run) => {
    const kept = Math.floor((to - from) / slots);
    index += kept;
    return { index, slots: Math.ceil((runs[run + 1].firstSlot - firstSlot) / slots) - kept };
  });
  return { slotSeconds: slots * series.slotSeconds, bits, gaps };
}
