import { decline } from '../declined.ts';
import { text } from '../scenario/fields.ts';
import { traceOptionFields } from '../scenario/trace-options.ts';
import type { Series } from '../statistics/series.ts';
import { defineModel } from './model.ts';
import type { Source } from './source.ts';

function recordedSource(series: Series): Source {
  const { bits, slotSeconds } = series;
  const meanBits = bits.reduce((sum, value) => sum + value, 0) / bits.length;
  const unmeasured = decline('is a trace, and this has not been measured on it');
  return {
    meanBps: meanBits / slotSeconds,
    peakBps: bits.reduce((most, value) => Math.max(most, value), 0) / slotSeconds,
    rateVariance: bits.reduce((sum, value) => sum + (value - meanBits) ** 2, 0) / bits.length / slotSeconds ** 2,
    gamma: unmeasured,
    effectiveBandwidth: unmeasured,
    workLogMgf: unmeasured,
    rateLogMgf: unmeasured,
    workVariance: unmeasured,
    memorySeconds: bits.length * slotSeconds,
    form: { kind: 'recorded', series },
    generator: {
      level: 'slotted',
      slotSeconds,
      start(count, random) {
        const positions = Array.from({ length: count }, () => random.below(bits.length));
        return {
          fill(total) {
            total.fill(0);
            positions.forEach((position, copy) => {
              for (let slot = 0; slot < total.length; slot++) total[slot] += bits[(position + slot) % bits.length];
              positions[copy] = (position + total.length) % bits.length;
            });
          },
        };
      },
    },
  };
}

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
  },
  presets: [],
  // The host has read the file and put the stored series' id in `file`.
  create: ({ file }, series) => recordedSource(series(file)),
});
