import type { Series } from '../statistics/series.ts';
import { varianceTimeCurve } from '../statistics/windows.ts';

/**
 * How far a model's Var A(w), in bits² for a window in slots, is from the series'. Each window counts as the number that
 * fit, to the power `trust`: 1 estimates most precisely, and ½ gives more say to the long windows that fill buffers.
 */
export function varianceMisfit(series: Series, variance: (slots: number) => number, trust: number): number {
  const length = series.bits.length;
  const whole = variance(length);
  return varianceTimeCurve(series).reduce((sum, { slots, variance: measured, windows }) => {
    // What the series shows is less, by the variance of the mean that it is measured from.
    const shown = variance(slots) - (slots / length) ** 2 * whole;
    return measured > 0 ? sum + windows ** trust * Math.log(shown / measured) ** 2 : sum;
  }, 0);
}
