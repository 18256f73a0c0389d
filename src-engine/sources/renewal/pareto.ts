import { Complex, ONE } from '../../numerics/complex.ts';
import type { Random } from '../../numerics/random.ts';
import { number } from '../../scenario/fields.ts';

/** Longer than any run, yet short enough that times after it are finite and can be told apart. */
const LONGEST_REMAINDER = 1e12;
const STEP = 0.3;

/** A time that exceeds t ≥ `least` with probability (least / t)^shape. */
export interface ParetoSojourn {
  shape: number;
  least: number;
  mean: number;
  variance: number;
  sample(random: Random): number;
  /** What is left of the sojourn in progress at a random instant. */
  sampleRemainder(random: Random): number;
  /** ∫ e^{−st} P(T > t) dt. */
  survivalTransform(s: Complex): Complex;
}

export const shapeField = (title: string, of: string) =>
  number(
    { title, description: `The Pareto index of ${of}: under 2 gives long-range dependence, with H = (3 − index) / 2.` },
    { above: 1, atMost: 100 },
  );

/** ∫ e^{−v} (1 + v/z)^{−shape} dv over v > 0, by the trapezoid rule in ln v, which converges geometrically. */
function tailIntegral(z: Complex, shape: number): Complex {
  const inverse = ONE.over(z);
  let total = new Complex(0);
  for (let y = Math.min(0, Math.log(z.modulus)) - 32; y < 4; y += STEP) {
    const v = Math.exp(y);
    const survivor = ONE.plus(inverse.scaled(v)).power(-shape);
    total = total.plus(survivor.scaled(STEP * v * Math.exp(-v)));
  }
  return total;
}

export function paretoSojourn(shape: number, least: number): ParetoSojourn {
  const mean = (least * shape) / (shape - 1);
  return {
    shape,
    least,
    mean,
    variance: shape > 2 ? mean ** 2 / (shape * (shape - 2)) : Infinity,
    sample: (random) => least * Math.exp(random.exponential() / shape),
    sampleRemainder: (random) =>
      random.uniform() * mean < least
        ? least * random.uniform()
        : least * Math.min(LONGEST_REMAINDER, Math.exp(random.exponential() / (shape - 1))),
    survivalTransform(s) {
      const z = s.scaled(least);
      const decayLessOne = z.scaled(-1).expm1();
      return ONE.plus(decayLessOne).times(tailIntegral(z, shape)).minus(decayLessOne).over(s);
    },
  };
}
