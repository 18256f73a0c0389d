import { counted, formatTime } from '../../../src-engine/scenario/format.ts';
import type { Series } from '../../../src-engine/statistics/series.ts';
import type { Job } from '../format.ts';
import { buildSeries } from './build.ts';
import type { Measurements } from './measurements.ts';
import { sameSlot } from './slots.ts';
import { typicalStep } from './timeline.ts';

/** Video frames, a slot each, in the order sent. Their display times step back, so they only give the frame rate. */
export function frameSeries({ times, ...frames }: Measurements, job: Job): Series {
  const { options, notes } = job;
  const displayed = times?.filter(Number.isFinite).sort();
  const period = displayed && typicalStep(displayed);
  if (!period) return buildSeries(frames, job);

  const irregular = displayed.filter(
    (time, i) => i > 0 && Math.abs((time - displayed[i - 1]) / period - 1) > 0.25,
  ).length;
  if (irregular > 2) {
    notes.warn(
      `The frame rate varies: ${counted(irregular, 'frame')} are not ${formatTime(period)} after the last, but each was given one slot.`,
    );
  }
  const retimed = options.slot !== undefined && !sameSlot(options.slot, period);
  if (retimed)
    notes.warn(`The file's frames are ${formatTime(period)} apart; each was given the slot you asked for instead.`);
  return buildSeries({ ...frames, slotSeconds: retimed ? undefined : period }, job);
}
