import type { Multiplex } from '../scenario/multiplex.ts';
import { formatCount, formatNumber, formatPercent, formatTime } from '../scenario/format.ts';
import { momentsOf } from './moments.ts';
import { isShort, LEAST_SLOTS } from './runs.ts';
import type { Series } from './series.ts';
import { dailyCycleOf, trendOf } from './stationarity.ts';

/** A slot this many times the buffer's drain time hides the bursts that fill the buffer. */
const COARSE_SLOT_RATIO = 10;
const LONGEST_USUAL_DRAIN_SECONDS = 1;

/** What makes a series a poor guide to future traffic, as clauses that read after its name. */
export function cautionsOn(series: Series): string[] {
  const { mean, variance, peak } = momentsOf(series);
  const count = series.bits.length;
  const [trend, cycle] = [trendOf(series), dailyCycleOf(series)];
  const peakShare = (peak - mean) ** 2 / (count * variance);
  return [
    isShort(series) &&
      `is too short for γ or H, with ${formatCount(count)} ${count === 1 ? 'slot' : 'slots'}, where even H needs ${LEAST_SLOTS}: measure for longer, or with a shorter slot`,
    trend !== null &&
      `has a trend: its rate ${trend > 0 ? 'rises' : 'falls'} by ${formatPercent(Math.abs(trend), 2)} of the mean from start to end, which inflates γ and H, so choose a steadier window`,
    cycle !== null &&
      `has a daily cycle: its busiest time of day carries ${formatNumber(cycle, 2)} times the mean, which inflates γ and H, so size for the busy hour or another window`,
    !isShort(series) &&
      peakShare > 0.5 &&
      `has an outlier: one slot holds ${formatPercent(peakShare, 2)} of the variance, so check that it is real traffic`,
  ].filter((clause) => clause !== false);
}

/** The same warning before there is a link, for slots that are too long for any router's buffer. */
export function longSlotWarnings({ slotSeconds }: Series): string[] {
  if (slotSeconds < COARSE_SLOT_RATIO * LONGEST_USUAL_DRAIN_SECONDS) return [];
  const shortest = formatTime(slotSeconds / COARSE_SLOT_RATIO);
  return [`Averages over ${formatTime(slotSeconds)} say nothing about a buffer that drains in less than ${shortest}.`];
}

/** A sentence for each trace whose slots are too long to say what happens in this link's buffer. */
export function coarseSlotWarnings({ classes, capacityBps, bufferBitsAt }: Multiplex): string[] {
  const drainSeconds = bufferBitsAt(capacityBps) / capacityBps;
  const buffer = drainSeconds > 0 ? `the buffer drains in ${formatTime(drainSeconds)}` : 'the link has no buffer';
  return classes.flatMap(({ name, count, source: { form } }) =>
    count > 0 && form?.kind === 'recorded' && form.series.slotSeconds > COARSE_SLOT_RATIO * drainSeconds
      ? `${name} is averaged over slots of ${formatTime(form.series.slotSeconds)}, but ${buffer}. Bursts within a slot ` +
        'go unseen, so the real need may be far higher: measure with a shorter slot.'
      : [],
  );
}
