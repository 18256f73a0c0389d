import { InputError } from '../input-error.ts';
import { group, time } from '../scenario/fields.ts';
import { formatTime } from '../scenario/format.ts';
import { perSeries } from './per-series.ts';
import { sliceSeries, spanSlots, type TimeWindow } from './runs.ts';
import type { Series } from './series.ts';

/** Later than any trace ends. */
const END_SECONDS = 1e12;

export const windowSchema = group({
  from: time(
    { title: 'From', description: "Where the window opens, counted from the trace's start." },
    { atLeast: 0 },
  ).optional(),
  to: time({ title: 'To', description: "Where the window closes; the trace's end unless set." }).optional(),
})
  .refine(({ from = 0, to = END_SECONDS }) => to > from, { path: ['to'], error: 'must be later than from' })
  .meta({ title: 'Window', description: 'The part of the trace to use, such as its busy hour. All of it unless set.' });

const WINDOWS_KEPT = 4;
const slicesOf = perSeries(() => new Map<string, Series>());

/** The part of a series that a user chose, or all of it. The latest few are kept, and with them what was measured on them. */
export function windowOf(series: Series, { from = 0, to = END_SECONDS }: Partial<TimeWindow> = {}): Series {
  if (from === 0 && to === END_SECONDS) return series;
  const slices = slicesOf(series);
  const key = `${from} ${to}`;
  const slice = slices.get(key) ?? sliceSeries(series, { from, to });
  if (slice.bits.length === 0) {
    const lasts = formatTime(spanSlots(series) * series.slotSeconds);
    throw new InputError(`holds no measured slot: choose times within the trace, which lasts ${lasts}`, 'window');
  }
  slices.set(key, slice);
  for (const old of [...slices.keys()].slice(0, -WINDOWS_KEPT)) slices.delete(old);
  return slice;
}
