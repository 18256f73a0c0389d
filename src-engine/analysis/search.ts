import { findRoot } from '../numerics/roots.ts';

/** At or above zero where the target is met. Smooth margins are searched fastest; infinite ones are allowed. */
type Margin = (x: number) => number;

/** No capacity or buffer is sought beyond the largest that a scenario can hold. */
const LARGEST = 1e18;

/** The least x from `floor` to `ceiling` with a rising margin met, looking first near `start`. Never just short of it. */
export function leastMeeting(
  margin: Margin,
  floor: number,
  start: number,
  tolerance: number,
  ceiling = Infinity,
): number | null {
  const known = new Map<number, number>();
  let [failing, meeting] = [floor, Infinity];
  const probe = (x: number) => {
    const value = known.get(x) ?? margin(x);
    known.set(x, value);
    if (value >= 0) meeting = Math.min(meeting, x);
    else failing = Math.max(failing, x);
    // A margin of exactly zero may be a plateau, whose left end is the answer.
    return Number.isNaN(value) ? -Infinity : value || Number.MIN_VALUE;
  };
  if (probe(floor) >= 0) return floor;

  const top = Math.min(ceiling, LARGEST);
  for (let x = Math.min(start, top), factor = 2; probe(x) < 0; factor *= 2) {
    if (!(x < top)) return null;
    x = Math.min(top, floor + (x - floor) * factor);
  }
  for (let factor = 2; failing === floor && factor < 1e4; factor *= 2) probe(floor + (meeting - floor) / factor);
  findRoot(probe, failing, meeting, tolerance);
  return meeting;
}

/**
 * The greatest whole n up to `most` with a falling margin met, looking first at `start`; 0 if none is.
 * `beyond` is the margin just past `most`, where that is known.
 */
export function greatestMeeting(margin: Margin, start: number, most: number, beyond = -Infinity): number {
  let [low, high] = [0, most + 1];
  let [lowMargin, highMargin] = [Infinity, beyond];
  let n = start;
  let lastMet: boolean | undefined;
  while (high - low > 1) {
    n = Math.max(low + 1, Math.min(high - 1, n));
    const value = margin(n);
    const met = value >= 0;
    // False position with the Illinois rule: an end that stays put loses half its weight.
    const weight = met === lastMet ? 0.5 : 1;
    if (met) [low, lowMargin, highMargin] = [n, value, highMargin * weight];
    else [high, highMargin, lowMargin] = [n, value, lowMargin * weight];
    const interpolable = Number.isFinite(lowMargin - highMargin) && (lowMargin > 0 || met !== lastMet);
    n = low + Math.round((high - low) * (interpolable ? lowMargin / (lowMargin - highMargin) : 0.5));
    lastMet = met;
  }
  return low;
}
