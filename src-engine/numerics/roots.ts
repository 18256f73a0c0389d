const MAX_STEPS = 300;

/**
 * A root of `f` between `low` and `high`, where its signs differ (Brent, 1973). Infinite values are allowed: the method
 * bisects past them.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, relativeTolerance = 1e-12): number {
  let [a, b] = [low, high];
  let [fa, fb] = [f(a), f(b)];
  if (fa === 0) return a;
  if (!(Math.sign(fa) * Math.sign(fb) <= 0)) throw new RangeError(`No sign change between ${low} and ${high}.`);
  let [c, fc] = [a, fa];
  let step = b - a;
  let previousStep = step;
  for (let count = 0; count < MAX_STEPS; count++) {
    if (fb > 0 === fc > 0) [c, fc, step, previousStep] = [a, fa, b - a, b - a];
    if (Math.abs(fc) < Math.abs(fb)) [a, b, c, fa, fb, fc] = [b, c, b, fb, fc, fb];
    const tolerance = (relativeTolerance / 2 + Number.EPSILON) * Math.abs(b) + Number.MIN_VALUE;
    const half = (c - b) / 2;
    if (Math.abs(half) <= tolerance || fb === 0) break;

    const interpolated = Number.isFinite(fa + fc) ? interpolationStep(a, b, c, fa, fb, fc) : NaN;
    const trusted =
      Math.abs(previousStep) >= tolerance &&
      interpolated / half > 0 &&
      Math.abs(interpolated) < Math.min(1.5 * Math.abs(half) - tolerance / 2, Math.abs(previousStep) / 2);
    [previousStep, step] = trusted ? [step, interpolated] : [half, half];
    [a, fa] = [b, fb];
    b += Math.abs(step) > tolerance ? step : Math.sign(half) * tolerance;
    fb = f(b);
  }
  return b;
}

/** From b to the root of the secant, or of the inverse quadratic through three distinct points. */
function interpolationStep(a: number, b: number, c: number, fa: number, fb: number, fc: number): number {
  if (a === c) return (-fb * (b - a)) / (fb - fa);
  return ((a - b) * fb * fc) / ((fa - fb) * (fa - fc)) + ((c - b) * fa * fb) / ((fc - fa) * (fc - fb));
}
