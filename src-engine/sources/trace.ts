import { decline } from '../declined.ts';
import { text } from '../scenario/fields.ts';
import { traceOptionFields } from '../scenario/trace-options.ts';
import { cautionsOn } from '../statistics/cautions.ts';
import { estimateGamma, unsettledReason } from '../statistics/gamma.ts';
import { selfSimilarityOf } from '../statistics/hurst/hurst.ts';
import { momentsOf } from '../statistics/moments.ts';
import { perSeries } from '../statistics/per-series.ts';
import { limitingBandwidth, replayedWork } from '../statistics/replayed-work.ts';
import type { Series } from '../statistics/series.ts';
import { windowOf, windowSchema } from '../statistics/window-of.ts';
import { wholeSlots } from './frames.ts';
import type { SlottedGenerator } from './generator.ts';
import { defineModel } from './model.ts';
import type { Source } from './source.ts';

function circularShifts(series: Series): SlottedGenerator {
  const { bits, slotSeconds } = series;
  const hasEmptySlots = momentsOf(series).least === 0;
  const countEmpty = (from: number, emptyFrames: Float64Array) => {
    for (let slot = 0; slot < emptyFrames.length; slot++)
      emptyFrames[slot] += Number(bits[(from + slot) % bits.length] === 0);
  };
  return {
    level: 'slotted',
    slotSeconds,
    start(count, random) {
      const positions = Array.from({ length: count }, () => random.below(bits.length));
      return {
        fill(total, emptyFrames) {
          total.fill(0);
          for (let copy = 0; copy < count; copy++) {
            let position = positions[copy];
            if (emptyFrames && hasEmptySlots) countEmpty(position, emptyFrames);
            for (let slot = 0; slot < total.length; slot++) {
              total[slot] += bits[position];
              if (++position === bits.length) position = 0;
            }
            positions[copy] = position;
          }
        },
      };
    },
  };
}

export const recordedSource = perSeries((series): Source => {
  const { bits, slotSeconds, gaps = [] } = series;
  const { mean, peak, variance } = momentsOf(series);
  const work = replayedWork(series);
  const { gamma, settled, windowSeconds } = estimateGamma(series);
  const unsettled = `is a trace whose ${unsettledReason(series)}`;
  return {
    meanBps: mean / slotSeconds,
    peakBps: peak / slotSeconds,
    rateVariance: variance / slotSeconds ** 2,
    gamma: settled ? gamma : decline(unsettled),
    effectiveBandwidth: settled ? limitingBandwidth(series) : decline(`${unsettled}, nor is any effective bandwidth`),
    workLogMgf: (s, seconds) => work.logMgf(s, wholeSlots(seconds, slotSeconds)),
    rateLogMgf: (s) => work.logMgf(s / slotSeconds, 1),
    workVariance: (seconds) => work.variance(wholeSlots(seconds, slotSeconds)),
    get selfSimilarity() {
      return selfSimilarityOf(series);
    },
    memorySeconds: settled ? windowSeconds : bits.length * slotSeconds,
    form: { kind: 'recorded', series },
    generator: circularShifts(series),
    caveats: [
      ...cautionsOn(series),
      ...(gaps.length > 0 ? ['has gaps in its measurements, and is replayed with them closed up'] : []),
    ],
  };
});

export const trace = defineModel({
  name: 'trace',
  title: 'Trace',
  summary: 'Measured traffic. One copy is replayed as it is; several are shifted at random.',
  parameters: {
    file: text(
      { title: 'Trace', description: "A file, relative to the scenario; in a project, an imported trace's name." },
      4096,
    ).min(1, 'needs a trace: import one, then choose it'),
    ...traceOptionFields,
    window: windowSchema.optional(),
  },
  presets: [],
  // The host has read the file and put the stored series' id in `file`.
  create: ({ file, window }, series) => recordedSource(windowOf(series(file), window)),
});
