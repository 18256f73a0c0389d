import { gaussianPaths } from '../../numerics/circulant.ts';
import { fftSize } from '../../numerics/fft.ts';
import { normalCdf } from '../../numerics/normal.ts';
import type { Random } from '../../numerics/random.ts';
import { dot } from '../../numerics/vectors.ts';
import type { GaussianForm } from '../../sources/forms.ts';
import { liftByCutting } from '../../sources/gaussian/source.ts';
import type { SlotProcess } from './slotted.ts';

/** With the mean this many deviations above zero, cutting adds under 1e-7 of a deviation, and sources add up as one. */
const NEVER_CUT = 5;

/** Each call gives one source's deviations from the mean, which the next call overwrites. */
type Noise = (random: Random) => Float64Array;

function autoregressiveNoise(a: number, stdBits: number, slots: number): Noise {
  const deviations = new Float64Array(slots);
  const stepBits = stdBits * Math.sqrt(1 - a * a);
  return (random) => {
    let deviation = stdBits * random.normal();
    for (let slot = 0; slot < deviations.length; slot++) {
      deviations[slot] = deviation;
      deviation = a * deviation + stepBits * random.normal();
    }
    return deviations;
  };
}

/** Σθ, the covariance matrix times the twists: how a twist moves a Gaussian's mean. Quick, as θ seldom changes. */
function meanShifter({ autocovariance }: GaussianForm): (thetas: number[]) => Float64Array {
  // Half the growth in the variance of a sum, from n slots to n + 1.
  const growths = [autocovariance(0) / 2];
  return (thetas) => {
    while (growths.length <= thetas.length) growths.push(growths[growths.length - 1] + autocovariance(growths.length));
    const shifts = new Float64Array(thetas.length);
    for (let edge = 0; edge <= thetas.length; edge++) {
      const step = (edge < thetas.length ? thetas[edge] : 0) - (edge > 0 ? thetas[edge - 1] : 0);
      if (step === 0) continue;
      for (let slot = 0; slot < thetas.length; slot++) {
        shifts[slot] += step * (slot >= edge ? growths[slot - edge] : -growths[edge - slot - 1]);
      }
    }
    return shifts;
  };
}

/**
 * AR(1), fGn and other Gaussian slots. Each source's negative slots are cut to zero, as plain simulation cuts them. The
 * twist acts on the Gaussian before the cut, through the straight line that best fits the bits after it.
 */
export function gaussianProcess(form: GaussianForm): SlotProcess {
  const { slotSeconds, autocovariance, autoregression } = form;
  const stdBits = Math.sqrt(autocovariance(0));
  const z = form.meanBits / stdBits;
  const slope = normalCdf(z);
  const meanBits = form.meanBits + liftByCutting(form.meanBits, stdBits);
  const shiftsFor = meanShifter(form);
  const isFirstOrder = autoregression?.length === 1;
  const drawsFor = (count: number) => (z < NEVER_CUT ? count : 1);
  let kept: { slots: number; noise: Noise } | undefined;
  return {
    slotSeconds,
    meanBits,
    reachBits: Infinity,
    logMgf(thetas) {
      const shifts = shiftsFor(thetas);
      return thetas.reduce((sum, theta, slot) => sum + theta * (meanBits + (slope ** 2 * shifts[slot]) / 2), 0);
    },
    cost: (slots, count) => ({
      perTwist: 100 + 2 * slots,
      perPath: slots * drawsFor(count) * (isFirstOrder ? 0.4 : 3),
    }),
    sampler(thetas, count, random) {
      const draws = drawsFor(count);
      const together = count / draws;
      const shifts = shiftsFor(thetas).map((shift) => slope * together * shift);
      const shiftGain = (slope * dot(thetas, shifts)) / 2;
      const spread = Math.sqrt(together);
      const centre = together * form.meanBits;
      // Phases make the number of slots vary by one, and preparing a transform costs more than a path.
      const slots = isFirstOrder ? thetas.length : fftSize(thetas.length);
      if (kept?.slots !== slots) {
        kept = {
          slots,
          noise: isFirstOrder
            ? autoregressiveNoise(autoregression[0], stdBits, slots)
            : gaussianPaths(autocovariance, slots),
        };
      }
      const { noise } = kept;
      return (total) => {
        let gain = 0;
        for (let draw = 0; draw < draws; draw++) {
          const deviations = noise(random);
          for (let slot = 0; slot < total.length; slot++) {
            gain += thetas[slot] * deviations[slot];
            total[slot] += Math.max(0, centre + shifts[slot] + spread * deviations[slot]);
          }
        }
        return slope * spread * gain + draws * shiftGain;
      };
    },
  };
}
