import { decline } from '../declined.ts';
import { logMeanExp } from '../numerics/log-sum.ts';
import type { Random } from '../numerics/random.ts';
import { AliasTable } from '../numerics/sampling.ts';
import { clamp, sum } from '../numerics/vectors.ts';
import { number, size } from '../scenario/fields.ts';
import { slotField } from './fields.ts';
import { mapStatistics, silentBranch, type IntermittencyMap } from './intermittency.ts';
import { defineModel } from './model.ts';

/** The active branch shifts digits out of x; without fresh ones, a finite-precision orbit would collapse. */
const FRESH_DIGITS = 2 ** -40;
const SETTLING_SLOTS = 64;

const NO_FORMULA = decline('is a chaotic map, for which only the mean, the variance and γ can be computed');

/** Silences are long, so each orbit starts with the stationary wait for its next active slot; the rest settles fast. */
function stationaryPoints(statistics: ReturnType<typeof mapStatistics>, count: number, random: Random): Float64Array {
  const { floors, stationary } = statistics;
  const ceilings = [1, ...floors.slice(0, -1)];
  const cells = stationary.length;
  const landsBelow = (x: number) => sum(stationary.map((share, i) => share * clamp(x * cells - i, 0, 1)));
  const waits = new AliasTable(ceilings.map(landsBelow));
  return Float64Array.from({ length: count }, () => {
    const wait = waits.sample(random);
    return floors[wait] + (ceilings[wait] - floors[wait]) * random.uniform();
  });
}

/** Each call moves every orbit on, and counts those that were active. */
function orbits(map: IntermittencyMap, points: Float64Array, random: Random): () => number {
  const { threshold } = map;
  const { next } = silentBranch(map);
  return () => {
    let active = 0;
    for (let i = 0; i < points.length; i++) {
      if (points[i] > threshold) {
        active++;
        points[i] = ((points[i] - threshold) / (1 - threshold)) * (1 - FRESH_DIGITS) + FRESH_DIGITS * random.uniform();
      } else {
        points[i] = Math.min(1, next(points[i]));
      }
    }
    return active;
  };
}

export const chaoticMap = defineModel({
  name: 'chaotic-map',
  title: 'Chaotic map',
  summary: 'The intermittency map of Erramilli et al.: geometric bursts, and silences with a power-law tail.',
  parameters: {
    slot: slotField,
    size: size({ title: 'Size', description: 'What is sent in each active slot: a packet, or a batch.' }),
    threshold: number(
      { title: 'Threshold d', description: 'The source is active while the orbit is above it.' },
      { atLeast: 0.01, atMost: 0.99 },
    ),
    exponent: number(
      { title: 'Exponent m', description: 'Larger values make long silences likelier.' },
      { atLeast: 1, atMost: 2.5 },
    ),
    epsilon: number(
      { title: 'Escape ε', description: 'The least step of a silent orbit, which limits the longest silence.' },
      { atLeast: 1e-6, below: 1 },
    ),
  },
  check({ threshold, epsilon }, refuse) {
    if (epsilon > (1 - threshold) / 2) refuse('epsilon', 'must be at most half of 1 − threshold');
  },
  presets: [
    {
      name: 'Intermittent packets',
      origin: 'An illustration',
      parameters: { slot: '10 ms', size: '1500 B', threshold: 0.7, exponent: 1.8, epsilon: 1e-4 },
    },
  ],
  create({ slot: slotSeconds, size: bits, ...map }) {
    const statistics = mapStatistics(map);
    const { activity, varianceRate, floors } = statistics;
    const peakBps = bits / slotSeconds;
    return {
      meanBps: activity * peakBps,
      peakBps,
      rateVariance: activity * (1 - activity) * peakBps ** 2,
      gamma: (varianceRate * bits ** 2) / slotSeconds,
      effectiveBandwidth: NO_FORMULA,
      workLogMgf: NO_FORMULA,
      rateLogMgf: (s) => logMeanExp(s, [0, peakBps], [1 - activity, activity]),
      workVariance: NO_FORMULA,
      memorySeconds: floors.length * slotSeconds,
      generator: {
        level: 'slotted',
        slotSeconds,
        start(count, random) {
          const advance = orbits(map, stationaryPoints(statistics, count, random), random);
          for (let slot = 0; slot < SETTLING_SLOTS; slot++) advance();
          return {
            fill(totals, emptyFrames) {
              for (let slot = 0; slot < totals.length; slot++) {
                const active = advance();
                totals[slot] = active * bits;
                if (emptyFrames) emptyFrames[slot] += count - active;
              }
            },
          };
        },
      },
    };
  },
});
