import { sum } from '../../numerics/vectors.ts';
import { integer } from '../../scenario/fields.ts';
import { amount, defineMarginal, meanField } from './declare.ts';
import { discreteDistribution } from './discrete.ts';

/** Keeps the peak a possible value where its true mass would underflow. */
const LEAST_TAIL = 1e-200;

/** The probabilities of 0 to `peak`, by the method of moments (Elwalid et al., equations 67 to 69). */
function truncatedMasses(mean: number, variance: number, peak: number): Float64Array {
  const q = (variance - mean) / variance;
  const r = mean ** 2 / (variance - mean);
  const ratio = (k: number) => (q * (k + r)) / (k + 1);
  const masses = new Float64Array(peak + 1);
  let logMass = r * Math.log1p(-q);
  for (let k = 0; k < peak; logMass += Math.log(ratio(k++))) masses[k] = Math.exp(logMass);
  masses[peak] = 1 - sum(masses);
  if (masses[peak] > 1e-4) return masses;

  // A thin tail is lost in the rounding of 1 − Σ, so it is added up term by term.
  let tail = 0;
  for (let k = peak, mass = Math.exp(logMass); mass > tail * 1e-17; mass *= ratio(k++)) {
    if (k > 100 * peak) return masses;
    tail += mass;
  }
  return masses.fill(Math.max(tail, LEAST_TAIL), peak);
}

export const negativeBinomial = defineMarginal({
  type: 'negative-binomial',
  title: 'Negative binomial',
  summary: 'Whole units, as for cells in a video frame. The mass beyond the peak sits at the peak.',
  parameters: {
    mean: meanField,
    variance: amount('Variance', 'In units squared; above the mean.'),
    peak: integer({ title: 'Peak', description: 'The most units in a slot.' }, { atLeast: 1, atMost: 100_000 }),
  },
  example: { mean: 130.3, variance: 5536.9, peak: 630 },
  check({ mean, variance, peak }, refuse) {
    if (variance <= mean) refuse('variance', `must be above the mean, ${mean}, for a negative binomial`);
    if (peak <= mean) refuse('peak', `must be above the mean, ${mean}`);
  },
  create({ mean, variance, peak }, unitBits) {
    const masses = truncatedMasses(mean, variance, peak);
    return discreteDistribution(
      masses.map((_, units) => units * unitBits),
      masses,
    );
  },
});
