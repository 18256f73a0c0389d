import { formatProbability } from '../../src-engine/scenario/format.ts';
import type { Estimate } from '../../src-engine/simulation/result.ts';

/** A figure that rests on an event or two: the truth may be over five times as much. */
export const isVague = (value: number, high: number) => high > 5 * value;

/** A value, or the bound where no event was seen. An interval that is open at the top makes the value a lower bound. */
export function formatEstimate({ value, high }: Estimate): string {
  if (value !== null) return `${high === 1 && value < 0.5 ? '≥ ' : ''}${formatProbability(value)}`;
  if (high === 0) return 'none';
  return high < 1 ? `< ${formatProbability(high)}` : 'unknown';
}

export function formatInterval(
  { value, low, high }: Estimate,
  format: (value: number, digits?: number) => string = formatProbability,
): string {
  if (low === high) return 'exact';
  if (value === null) return 'none seen';
  // Ends that round to one figure would hide the interval's width.
  const digits = [undefined, 4, 5, 6].find((tried) => format(low, tried) !== format(high, tried));
  const [from, to] = [low, high].map((end) => format(end, digits));
  const [number, unit] = from.split(' ');
  return `${to.endsWith(` ${unit}`) ? number : from} to ${to}`;
}
