import { decline } from '../declined.ts';
import { number } from '../scenario/fields.ts';
import { LONG_RANGE } from './frames.ts';
import { cutGaussian, pathGenerator } from './gaussian/paths.ts';
import { gaussianFields, gaussianProperties } from './gaussian/source.ts';
import { defineModel } from './model.ts';

/** Half the second difference of lag^{2H}. Far out that cancels, and its series is exact to rounding. */
function fgnCorrelation(hurst: number, lag: number): number {
  const power = 2 * hurst;
  if (lag < 1000) return ((lag + 1) ** power - 2 * lag ** power + Math.abs(lag - 1) ** power) / 2;
  return hurst * (power - 1) * lag ** (power - 2) * (1 + ((power - 2) * (power - 3)) / (12 * lag * lag));
}

const ANTI_PERSISTENT = decline('has a Hurst parameter under ½, so the variance of its work per second falls to zero');

export const fgn = defineModel({
  name: 'fgn',
  title: 'Fractional Gaussian noise',
  summary: 'A self-similar Gaussian rate: the increments of fractional Brownian motion.',
  parameters: {
    ...gaussianFields,
    hurst: number(
      { title: 'Hurst parameter', description: '½ for independent slots; toward 1, bursts on every time scale.' },
      { above: 0, below: 1 },
    ),
  },
  presets: [
    {
      name: 'Self-similar LAN traffic',
      origin: 'An illustration',
      parameters: { slot: '100 ms', mean: '2 Mb/s', std: '500 kb/s', hurst: 0.8 },
    },
  ],
  create({ slot: slotSeconds, mean, std, hurst }) {
    const [meanBits, stdBits] = [mean * slotSeconds, std * slotSeconds];
    const correlation = (lag: number) => fgnCorrelation(hurst, lag);
    const variance = stdBits ** 2;
    const outsideHalf = hurst > 0.5 ? LONG_RANGE : ANTI_PERSISTENT;
    return {
      ...gaussianProperties(
        { kind: 'gaussian', slotSeconds, meanBits, autocovariance: (lag) => variance * correlation(lag) },
        (slots) => variance * slots ** (2 * hurst),
        hurst === 0.5 ? variance : outsideHalf,
      ),
      selfSimilarity: { hurst, varianceAtOneSecond: variance / slotSeconds ** (2 * hurst) },
      memorySeconds: hurst > 0.5 ? Infinity : slotSeconds,
      generator: pathGenerator(correlation, cutGaussian(meanBits, stdBits), slotSeconds),
    };
  },
});
