import { rate } from '../scenario/fields.ts';
import { defineModel } from './model.ts';

export const constant = defineModel({
  name: 'constant',
  title: 'Constant rate',
  summary: 'A fluid that always flows at one rate.',
  parameters: { rate: rate({ title: 'Rate', description: 'The rate of one source.' }) },
  presets: [{ name: 'PCM voice circuit', origin: 'ITU-T G.711', parameters: { rate: '64 kb/s' } }],
  create: ({ rate: rateBps }) => ({
    meanBps: rateBps,
    peakBps: rateBps,
    rateVariance: 0,
    gamma: 0,
    effectiveBandwidth: () => rateBps,
    workLogMgf: (s, seconds) => s * rateBps * seconds,
    rateLogMgf: (s) => s * rateBps,
    workVariance: () => 0,
    memorySeconds: 0,
    form: { kind: 'markov-fluid', generator: [[0]], bps: [rateBps], copies: 1 },
    generator: {
      level: 'fluid',
      start: (count) => ({
        fill(seconds, bps) {
          seconds.fill(Infinity);
          bps.fill(count * rateBps);
        },
      }),
    },
  }),
});
