import type { Random } from '../numerics/random.ts';
import { number } from '../scenario/fields.ts';
import type { GaussianForm } from './forms.ts';
import { geometricSumVariance } from './frames.ts';
import { gaussianFields, gaussianProperties } from './gaussian/source.ts';
import type { SlotStream } from './generator.ts';
import { defineModel } from './model.ts';

/** A mean this many deviations above zero is never cut in any run, so the sources add up to one AR(1) process. */
const NEVER_CUT = 8.5;
/** Normals are drawn about this many at a time. */
const STOCK = 512;

class AutoregressiveStream implements SlotStream {
  private readonly meanBits: number;
  private readonly noiseBits: number;
  private readonly correlation: number;
  private readonly random: Random;
  private readonly deviations: Float64Array;
  private readonly normals: Float64Array;
  private used: number;

  constructor(meanBits: number, stdBits: number, correlation: number, count: number, random: Random) {
    this.meanBits = meanBits;
    this.noiseBits = stdBits * Math.sqrt(1 - correlation ** 2);
    this.correlation = correlation;
    this.random = random;
    this.deviations = Float64Array.from({ length: count }, () => stdBits * random.normal());
    this.normals = new Float64Array(count && count * Math.ceil(STOCK / count));
    this.used = this.normals.length;
  }

  fill(bits: Float64Array, emptyFrames?: Float64Array): void {
    const { meanBits, noiseBits, correlation, deviations, normals } = this;
    const count = deviations.length;
    let { used } = this;
    for (let slot = 0; slot < bits.length; slot++) {
      if (used === normals.length) {
        this.random.fillNormal(normals);
        used = 0;
      }
      let twiceTotal = 0;
      let empty = 0;
      for (let i = 0; i < count; i++) {
        const deviation = correlation * deviations[i] + noiseBits * normals[used + i];
        const frame = meanBits + deviation;
        deviations[i] = deviation;
        twiceTotal += frame + Math.abs(frame);
        empty += Number(frame <= 0);
      }
      used += count;
      bits[slot] = twiceTotal / 2;
      if (emptyFrames) emptyFrames[slot] += empty;
    }
    this.used = used;
  }
}

export const ar1 = defineModel({
  name: 'ar1',
  title: 'AR(1)',
  summary: 'A Gaussian rate that keeps a fixed share of its deviation from one slot to the next.',
  parameters: {
    ...gaussianFields,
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
  create({ slot: slotSeconds, mean, std, correlation: a }) {
    const [meanBits, stdBits] = [mean * slotSeconds, std * slotSeconds];
    const form: GaussianForm = {
      kind: 'gaussian',
      slotSeconds,
      meanBits,
      autocovariance: (lag) => stdBits ** 2 * a ** lag,
      autoregression: [a],
    };
    const sumVariance = (slots: number) => stdBits ** 2 * geometricSumVariance(a, slots);
    const start = (count: number, random: Random) =>
      meanBits > NEVER_CUT * stdBits
        ? new AutoregressiveStream(count * meanBits, Math.sqrt(count) * stdBits, a, 1, random)
        : new AutoregressiveStream(meanBits, stdBits, a, count, random);
    return {
      ...gaussianProperties(form, sumVariance, (stdBits ** 2 * (1 + a)) / (1 - a)),
      memorySeconds: slotSeconds / (1 - Math.abs(a)),
      generator: { level: 'slotted', slotSeconds, start },
    };
  },
});
