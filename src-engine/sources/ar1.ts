import { decline } from '../declined.ts';
import type { Random } from '../numerics/random.ts';
import { number, rate, time } from '../scenario/fields.ts';
import { cuttingCaveats, liftByCutting } from './gaussian/source.ts';
import type { SlotStream } from './generator.ts';
import { defineModel } from './model.ts';

/** A mean this many deviations above zero is never cut in any run, so the sources add up to one AR(1) process. */
const NEVER_CUT = 8.5;

function autoregressiveStream(meanBits: number, stdBits: number, a: number, count: number, random: Random): SlotStream {
  if (count > 1 && meanBits > NEVER_CUT * stdBits)
    return autoregressiveStream(count * meanBits, Math.sqrt(count) * stdBits, a, 1, random);
  const deviations = Float64Array.from({ length: count }, () => stdBits * random.normal());
  const noiseBits = stdBits * Math.sqrt(1 - a * a);
  return {
    fill(bits, emptyFrames) {
      for (let slot = 0; slot < bits.length; slot++) {
        let total = 0;
        let empty = 0;
        for (let i = 0; i < count; i++) {
          deviations[i] = a * deviations[i] + noiseBits * random.normal();
          const frame = meanBits + deviations[i];
          if (frame > 0) total += frame;
          else empty++;
        }
        bits[slot] = total;
        if (emptyFrames) emptyFrames[slot] += empty;
      }
    },
  };
}

export const ar1 = defineModel({
  name: 'ar1',
  title: 'AR(1)',
  summary: 'A Gaussian rate that keeps a fixed share of its deviation from one slot to the next.',
  parameters: {
    slot: time({ title: 'Slot', description: 'How long each rate lasts: for video, one frame.' }),
    mean: rate({ title: 'Mean rate', description: 'The average rate of one source.' }),
    std: rate({ title: 'Standard deviation', description: 'The spread of the rate about its mean.' }),
    correlation: number(
      { title: 'Correlation', description: 'Between the rates of neighbouring slots.' },
      { above: -1, below: 1 },
    ),
  },
  presets: [
    {
      name: 'AR(1) videophone',
      origin: 'Maglaris et al., as given by Courcoubetis, Fouskas and Weber',
      parameters: { slot: '33.333 ms', mean: '3.9 Mb/s', std: '1.735 Mb/s', correlation: 0.8781 },
    },
  ],
  create({ slot: slotSeconds, mean: meanBps, std: stdBps, correlation: a }) {
    const meanBits = meanBps * slotSeconds;
    const stdBits = stdBps * slotSeconds;
    const gamma = (stdBps ** 2 * slotSeconds * (1 + a)) / (1 - a);
    const workVariance = (seconds: number) =>
      gamma * seconds - (2 * a * stdBits ** 2 * (1 - a ** Math.round(seconds / slotSeconds))) / (1 - a) ** 2;
    return {
      meanBps,
      peakBps: decline('has no peak rate: its rate is Gaussian'),
      rateVariance: stdBps ** 2,
      gamma,
      effectiveBandwidth: (theta) => meanBps + (theta * gamma) / 2,
      workLogMgf: (s, seconds) => s * meanBps * seconds + (s * s * workVariance(seconds)) / 2,
      rateLogMgf: (s) => s * meanBps + (s * stdBps) ** 2 / 2,
      workVariance,
      caveats: cuttingCaveats(liftByCutting(meanBps, stdBps) / meanBps),
      memorySeconds: slotSeconds / (1 - Math.abs(a)),
      form: {
        kind: 'gaussian',
        slotSeconds,
        meanBits,
        autocovariance: (lag) => stdBits ** 2 * a ** lag,
        autoregression: [a],
      },
      generator: {
        level: 'slotted',
        slotSeconds,
        start: (count, random) => autoregressiveStream(meanBits, stdBits, a, count, random),
      },
    };
  },
});
