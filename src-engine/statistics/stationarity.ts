import { fitLine } from '../numerics/line-fit.ts';
import { sum } from '../numerics/vectors.ts';
import { momentsOf } from './moments.ts';
import { perSeries } from './per-series.ts';
import { rateBins } from './rate-bins.ts';
import { runsOf, spanSlots, type TimeWindow } from './runs.ts';
import type { Series } from './series.ts';
import { cumulativeExcess } from './windows.ts';

const HOUR_SECONDS = 3600;
const DAY_SECONDS = 86_400;
const TREND_PARTS = 16;

/** The change in rate from start to end as a share of the mean, where a straight line is clear and it is 10% or more. */
export const trendOf = perSeries((series): number | null => {
  const { mean, variance } = momentsOf(series);
  const seconds = spanSlots(series) * series.slotSeconds;
  const points = rateBins(series, { from: 0, to: seconds }, TREND_PARTS).flatMap(({ from, rates }) =>
    rates ? [{ x: from / seconds, y: (rates.meanBps * series.slotSeconds) / mean }] : [],
  );
  if (variance === 0 || points.length < TREND_PARTS / 2) return null;
  const { slope, slopeError, misfit } = fitLine(points);
  const score = slope / (slopeError * Math.sqrt(misfit / (points.length - 2)));
  // Far stricter than independent noise would need, because bursty traffic wanders.
  return Math.abs(slope) >= 0.1 && Math.abs(score) > 5 ? slope : null;
});

/** The busiest time of day's rate over the mean, where the time of day explains much of how hourly rates vary. */
export const dailyCycleOf = perSeries((series): number | null => {
  const { slotSeconds } = series;
  const days = Math.floor((spanSlots(series) * slotSeconds) / DAY_SECONDS);
  const parts = Math.min(24, Math.floor(DAY_SECONDS / slotSeconds));
  if (days < 2 || parts < 4) return null;
  const bins = rateBins(series, { from: 0, to: days * DAY_SECONDS }, days * parts);
  const byPart = Array.from({ length: parts }, (): number[] => []);
  for (let day = 0; day < days; day++) {
    const rates = bins.slice(day * parts, (day + 1) * parts).flatMap((bin) => bin.rates?.meanBps ?? []);
    const dayMean = average(rates);
    // Each day is measured against its own mean, so that a quiet weekend or a trend doesn't hide the cycle.
    if (rates.length === parts && dayMean > 0) rates.forEach((rate, part) => byPart[part].push(rate / dayMean));
  }
  const wholeDays = byPart[0].length;
  if (wholeDays < 2) return null;
  const profile = byPart.map(average);
  const explained = average(profile.map((level) => (level - 1) ** 2)) / average(byPart.flat().map((x) => (x - 1) ** 2));
  // Chance alone explains one part in `wholeDays`.
  const beyondChance = (explained * wholeDays - 1) / (wholeDays - 1);
  const busiest = Math.max(...profile);
  return beyondChance > 0.15 + 0.7 / wholeDays && busiest >= 1.1 ? busiest : null;
});

function average(values: number[]): number {
  return sum(values) / values.length;
}

/** The unbroken hour with the most traffic, in a series of two hours or more whose slots are shorter than an hour. */
export function busyHourOf(series: Series): (TimeWindow & { meanBps: number }) | null {
  const { slotSeconds, bits } = series;
  const slots = Math.round(HOUR_SECONDS / slotSeconds);
  if (slots < 2 || bits.length < 2 * slots) return null;
  const cumulative = cumulativeExcess(series);
  let [most, start] = [-Infinity, 0];
  for (const { from, to, firstSlot } of runsOf(series)) {
    for (let i = from; i + slots <= to; i++) {
      const excess = cumulative[i + slots] - cumulative[i];
      if (excess > most) [most, start] = [excess, firstSlot + i - from];
    }
  }
  if (most === -Infinity) return null;
  const meanBps = (momentsOf(series).mean + most / slots) / slotSeconds;
  return { from: start * slotSeconds, to: (start + slots) * slotSeconds, meanBps };
}
