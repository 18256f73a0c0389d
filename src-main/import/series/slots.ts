import { InputError } from '../../../src-engine/input-error.ts';
import { formatTime } from '../../../src-engine/scenario/format.ts';
import type { Series } from '../../../src-engine/statistics/series.ts';
import type { Job } from '../format.ts';

/** Scales values to bits in place, leaving out and listing the slots that are NaN or that the times skip. */
export function measuredSlots(
  values: Float64Array,
  times: Float64Array | undefined,
  slotSeconds: number,
  bitsPerValue: number,
): Series {
  const gaps: NonNullable<Series['gaps']> = [];
  let [count, missing] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (times && i > 0 && times[i] - times[i - 1] >= 1.5 * slotSeconds)
      missing += Math.round((times[i] - times[i - 1]) / slotSeconds) - 1;
    if (Number.isNaN(values[i])) {
      missing++;
      continue;
    }
    if (missing && count) gaps.push({ index: count, slots: missing });
    missing = 0;
    values[count++] = values[i] * bitsPerValue;
  }
  return { slotSeconds, bits: values.subarray(0, count), ...(gaps.length && { gaps }) };
}

/** Whether two slots differ by no more than typing 33 ms for a thirtieth of a second does. */
export function sameSlot(a: number, b: number): boolean {
  return Math.abs(a / b - 1) < 0.015;
}

/** An amount measured over `seconds`, scaled to the slot if a late or early reading would show as a burst or a lull. */
export function perSlot(amount: number, seconds: number, slotSeconds: number): number {
  return sameSlot(seconds, slotSeconds) ? amount : (amount * slotSeconds) / seconds;
}

/** Adds up each `factor` slots. A longer slot that was not measured throughout is left out. */
function merged({ bits, gaps = [], slotSeconds }: Series, factor: number): Series {
  const sums: number[] = [];
  const starts: number[] = [];
  let [position, nextGap, filled, sum] = [0, 0, 0, 0];
  for (let i = 0; i < bits.length; i++, position++) {
    if (gaps[nextGap]?.index === i) [position, filled] = [position + gaps[nextGap++].slots, -Infinity];
    if (position % factor === 0) [filled, sum] = [0, 0];
    sum += bits[i];
    if (++filled < factor) continue;
    sums.push(sum);
    starts.push((position + 1 - factor) * slotSeconds);
  }
  return measuredSlots(Float64Array.from(sums), Float64Array.from(starts), factor * slotSeconds, 1);
}

/** The series at the slot that the user asked for, where the file has a slot of its own. */
export function atRequestedSlot(series: Series, { options: { slot }, notes }: Job): Series {
  if (!slot || sameSlot(slot, series.slotSeconds)) return series;
  const own = formatTime(series.slotSeconds, 6);
  const factor = Math.round(slot / series.slotSeconds);
  if (factor < 2 || !sameSlot(slot, factor * series.slotSeconds)) {
    throw new InputError(
      `must be the file's own step of ${own} or a multiple of it: leave it out, or set the time unit if the step is wrong`,
      'slot',
    );
  }
  notes.warn(
    `The file's step is ${own}; each ${factor} values were added into one slot, and incomplete slots left out.`,
  );
  return { ...merged(series, factor), startEpochSeconds: series.startEpochSeconds };
}
