import { Complex, ONE } from '../../numerics/complex.ts';
import { sum } from '../../numerics/vectors.ts';
import type { Distortion } from './distortion.ts';
import { quantizedLattice, type Innovation } from './lattice.ts';

const FINE_CELLS = 2048;

/** Harmonics 1 to n/2 of n values. QTES allows any n, and this is done once, so it is a plain sum. */
function fourier(values: Float64Array): Complex[] {
  const size = values.length;
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => values.map((_, i) => wave((2 * Math.PI * i) / size)));
  return Array.from({ length: size >> 1 }, (_, index) => {
    let [re, im] = [0, 0];
    for (let i = 0, phase = 0; i < size; i++) {
      re += values[i] * cos[phase];
      im += values[i] * sin[phase];
      phase += index + 1;
      if (phase >= size) phase -= size;
    }
    return new Complex(re, im);
  });
}

/** The factor by which one step shrinks and turns each harmonic, from the first. */
export function stepFactors(innovation: Innovation, levels?: number): Complex[] {
  if (levels) return fourier(quantizedLattice(innovation, levels));
  return Array.from({ length: FINE_CELLS / 2 }, (_, index) =>
    innovation.reduce((total, { from, to, weight }) => {
      const angle = Math.PI * (index + 1);
      const sinc = Math.sin(angle * (to - from)) / (angle * (to - from));
      return total.plus(Complex.polar(weight * sinc, angle * (from + to)));
    }, new Complex(0)),
  );
}

/** Jagerman and Melamed's autocovariance of TES, a sum of geometric terms, and the variances that follow from it. */
export function harmonicVariances(
  shape: Distortion,
  variance: number,
  factors: Complex[],
  alternating: boolean,
  cells = FINE_CELLS,
) {
  const means = new Float64Array(cells).map((_, cell) => shape.meanOver(cell / cells, (cell + 1) / cells));
  const modes = fourier(means).flatMap((total, index) => {
    const { re, im } = total.times(Complex.polar(1 / cells, (Math.PI * (index + 1)) / cells));
    const copies = 2 * (index + 1) === cells ? 1 : 2;
    // Reflection keeps a harmonic's cosine part, and turns over its sine part.
    return [
      { weight: copies * re ** 2, ratio: factors[index] },
      { weight: copies * im ** 2, ratio: factors[index].scaled(alternating ? -1 : 1) },
    ];
  });
  const overModes = (term: (ratio: Complex) => Complex) =>
    sum(modes.map(({ weight, ratio }) => weight * term(ratio).re));
  const varianceRate = Math.max(0, variance + 2 * overModes((z) => z.over(ONE.minus(z))));
  const shortfall = (z: Complex, slots: number) => z.times(ONE.minus(z.power(slots))).over(ONE.minus(z).power(2));
  return {
    varianceRate,
    sumVariance: (slots: number) => Math.max(0, slots * varianceRate - 2 * overModes((z) => shortfall(z, slots))),
  };
}
