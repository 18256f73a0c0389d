import { Complex } from './complex.ts';

/** The error of discretising is e^{−DAMPING}; rounding errors grow by e^{DAMPING/2}. */
const DAMPING = 16;
const TERMS = 40;
const EULER_WEIGHTS = [1, 11, 55, 165, 330, 462, 462, 330, 165, 55, 11, 1];

/** f(t) from its Laplace transform, by Abate and Whitt's (1995) Euler algorithm. Kinks in f cost accuracy near them. */
export function invertLaplace(transform: (s: Complex) => Complex, t: number): number {
  const term = (k: number) => (-1) ** k * transform(new Complex(DAMPING / (2 * t), (k * Math.PI) / t)).re;
  let partial = term(0) / 2;
  for (let k = 1; k < TERMS; k++) partial += term(k);
  let average = 0;
  for (const [j, weight] of EULER_WEIGHTS.entries()) average += (weight / 2048) * (partial += term(TERMS + j));
  return (Math.exp(DAMPING / 2) * average) / t;
}
