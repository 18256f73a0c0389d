import { decline, type Declined } from '../declined.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { Series } from '../statistics/series.ts';
import { varianceTimeCurve } from '../statistics/windows.ts';

/** Declines a series in which a model of positive correlation would have nothing but noise to fit. */
export function withoutMemory(series: Series): Declined | undefined {
  const { variance } = momentsOf(series);
  // Var A(w) / (w · variance) is 1 for independent slots, give or take √(4w / 3n).
  const remembers = varianceTimeCurve(series).some(
    ({ slots, variance: measured, windows }) => measured / (slots * variance) > 1 + 3 * Math.sqrt(4 / 3 / windows),
  );
  return remembers ? undefined : decline('it shows no positive correlation between its slots');
}
