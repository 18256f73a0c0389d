const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MAX_STEPS = 200;

interface Minimum {
  at: number;
  value: number;
}

/**
 * The minimum of a function with one dip between `low` and `high`, located to within `tolerance` (Brent, 1973). Infinite
 * values are allowed, provided that the one at `start` is finite.
 */
export function minimize(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-8 * (high - low),
  start = low + GOLDEN * (high - low),
): Minimum {
  let best: Minimum = { at: start, value: f(start) };
  let [second, third] = [best, best];
  let [step, previousStep] = [0, 0];
  for (let count = 0; count < MAX_STEPS; count++) {
    const least = tolerance / 2 + Number.EPSILON * Math.abs(best.at);
    if (Math.max(best.at - low, high - best.at) <= 2 * least) break;

    const toFarEnd = (best.at < (low + high) / 2 ? high : low) - best.at;
    const parabolic = vertexStep(best, second, third);
    const trusted =
      Math.abs(parabolic) < Math.abs(previousStep) / 2 && best.at + parabolic > low && best.at + parabolic < high;
    [previousStep, step] = trusted ? [step, parabolic] : [toFarEnd, GOLDEN * toFarEnd];
    if (Math.min(best.at + step - low, high - best.at - step) < 2 * least) step = Math.sign(toFarEnd) * least;

    const at = best.at + (Math.abs(step) >= least ? step : Math.sign(step || toFarEnd) * least);
    const next = { at, value: f(at) };
    if (next.value <= best.value) {
      [low, high] = at < best.at ? [low, best.at] : [best.at, high];
      [third, second, best] = [second, best, next];
    } else {
      [low, high] = at < best.at ? [at, high] : [low, at];
      if (next.value <= second.value || second === best) [third, second] = [second, next];
      else if (next.value <= third.value || third === best || third === second) third = next;
    }
  }
  return best;
}

/** From `a` to the vertex of the parabola through three points; NaN where they fix none. */
function vertexStep(a: Minimum, b: Minimum, c: Minimum): number {
  const r = (a.at - b.at) * (a.value - c.value);
  const q = (a.at - c.at) * (a.value - b.value);
  return ((a.at - b.at) * r - (a.at - c.at) * q) / (2 * (q - r));
}
