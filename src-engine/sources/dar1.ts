import { decline } from '../declined.ts';
import { number } from '../scenario/fields.ts';
import {
  frameProperties,
  geometricSumVariance,
  HEAVY_TAIL,
  independentMoments,
  INFINITE_VARIANCE,
  wholeSlots,
  type ExponentialMoments,
} from './frames.ts';
import type { Distribution } from './marginals/marginal.ts';
import { createMarginal, frameFields } from './marginals/registry.ts';
import { defineModel } from './model.ts';
import { repeatGrowthRate, repeatLogMgf } from './repeat-mgf.ts';
import { RepeatStream } from './repeat-stream.ts';

function exponentialMoments(marginal: Distribution, correlation: number, slotSeconds: number): ExponentialMoments {
  const { masses, mgfLimit } = marginal;
  if (correlation === 0) return independentMoments(marginal, slotSeconds);
  if (masses) {
    return {
      effectiveBandwidth: (theta) => repeatGrowthRate(masses, correlation, theta) / (theta * slotSeconds),
      workLogMgf: (s, seconds) => repeatLogMgf(masses, correlation, s, wholeSlots(seconds, slotSeconds)),
    };
  }
  const unbounded = decline(
    'can repeat a frame of any size, so its effective bandwidth is infinite: choose a marginal with a peak',
  );
  const reason = mgfLimit > 0 ? unbounded : HEAVY_TAIL;
  return { effectiveBandwidth: reason, workLogMgf: reason };
}

function videoconference(sequence: string, slot: string, unit: string, [mean, peak, variance, correlation]: number[]) {
  const marginal = { type: 'negative-binomial' as const, mean, variance, peak };
  return {
    name: `Videoconference, sequence ${sequence}`,
    origin: 'Elwalid et al., Table I',
    parameters: { slot, unit, marginal, correlation },
  };
}

export const dar1 = defineModel({
  name: 'dar1',
  title: 'DAR(1)',
  summary: 'Each slot repeats the last, or is drawn afresh from the marginal.',
  parameters: {
    ...frameFields,
    correlation: number(
      { title: 'Correlation', description: 'The chance that a slot repeats the one before.' },
      { atLeast: 0, below: 1 },
    ),
  },
  presets: [
    videoconference('C', '40 ms', '64 B', [130.3, 630, 5536.9, 0.9846]),
    videoconference('A', '33.3333 ms', '14 B', [1506.4, 4818, 262_827.1, 0.9731]),
    videoconference('B', '40 ms', '48 B', [104.8, 220, 882.5, 0.9795]),
  ],
  create({ slot: slotSeconds, unit, correlation, ...parameters }) {
    const marginal = createMarginal(parameters.marginal, unit);
    const { variance } = marginal;
    return {
      ...frameProperties(marginal, slotSeconds),
      ...exponentialMoments(marginal, correlation, slotSeconds),
      gamma: variance < Infinity ? (variance * (1 + correlation)) / (1 - correlation) / slotSeconds : INFINITE_VARIANCE,
      workVariance:
        variance < Infinity
          ? (seconds) => variance * geometricSumVariance(correlation, wholeSlots(seconds, slotSeconds))
          : INFINITE_VARIANCE,
      memorySeconds: slotSeconds / (1 - correlation),
      form: { kind: 'repeat', slotSeconds, correlation, marginal },
      generator: {
        level: 'slotted',
        slotSeconds,
        start: (count, random) => new RepeatStream(marginal, correlation, count, random),
      },
    };
  },
});
