import { minimize } from '../../numerics/minimize.ts';

/** Steps double in ln s, so this many reach a factor of 10³⁸ from the start. */
const MAX_WIDENINGS = 7;

interface Tilt {
  /** sup over s of s·level − Λ(s): P(X ≥ level) ≤ e^{−exponent}. Infinite where X never reaches the level. */
  exponent: number;
  s: number;
}

/** Chernoff's bound for a level above the mean. `tolerance` is the relative accuracy of s. */
export function bestTilt(logMgf: (s: number) => number, level: number, startS: number, tolerance: number): Tilt {
  const known = new Map<number, number>();
  const logBound = (logS: number) => {
    const value = known.get(logS) ?? logMgf(Math.exp(logS)) - Math.exp(logS) * level;
    known.set(logS, value);
    return Number.isNaN(value) ? Infinity : value;
  };
  let step = Math.LN2;
  let middle = Math.log(startS);
  let [low, high] = [middle - step, middle + step];
  for (let count = 0; ; count++, step *= 2) {
    const falling = logBound(middle) === Infinity || logBound(low) < logBound(middle);
    if (!falling && logBound(high) >= logBound(middle)) break;
    if (count === MAX_WIDENINGS) return { exponent: falling ? 0 : Infinity, s: startS };
    [low, middle, high] = falling ? [low - step, low, middle] : [middle, high, high + step];
  }
  const { at, value } = minimize(logBound, low, high, tolerance, middle);
  return { exponent: Math.max(0, -value), s: Math.exp(at) };
}
