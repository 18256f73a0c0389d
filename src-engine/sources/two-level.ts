import { isDeclined, type OrDeclined } from '../declined.ts';
import { integer, rate, time } from '../scenario/fields.ts';
import { markovFluidSource } from './markov-fluid.ts';
import { defineModel } from './model.ts';
import { onOff } from './on-off.ts';

type Formula<Arguments extends number[]> = OrDeclined<(...values: Arguments) => number>;

function added<Arguments extends number[]>(a: Formula<Arguments>, b: Formula<Arguments>): Formula<Arguments> {
  if (isDeclined(a)) return a;
  return isDeclined(b) ? b : (...values) => a(...values) + b(...values);
}

export const twoLevel = defineModel({
  name: 'two-level',
  title: 'Two-level minisources',
  summary: 'Video with scene changes: many small, quick on/off minisources, and one large, slow one (Sen et al.).',
  parameters: {
    group: integer(
      { title: 'Minisources', description: 'The small minisources, which vary the rate within a scene.' },
      { atLeast: 1, atMost: 100 },
    ),
    step: rate({ title: 'Step', description: 'The rate of a small minisource while on.' }),
    meanOn: time({ title: 'Mean on', description: 'How long a small minisource stays on.' }),
    meanOff: time({ title: 'Mean off', description: 'How long a small minisource stays off.' }),
    sceneStep: rate({ title: 'Scene step', description: 'The rate that a busy scene adds.' }),
    meanBusy: time({ title: 'Mean busy scene', description: 'How long a busy scene lasts.' }),
    meanCalm: time({ title: 'Mean calm scene', description: 'The time between busy scenes.' }),
  },
  presets: [
    {
      name: 'Video with scene changes',
      origin: 'An illustration, on the videophone of Maglaris et al.',
      parameters: {
        group: 20,
        step: '945 kb/s',
        meanOn: '321 ms',
        meanOff: '1.273 s',
        sceneStep: '4 Mb/s',
        meanBusy: '1.5 s',
        meanCalm: '4.5 s',
      },
    },
  ],
  create({ group, step, meanOn, meanOff, sceneStep, meanBusy, meanCalm }, series) {
    // State 2i + j has i small minisources on, and j large.
    const states = Array.from({ length: 2 * (group + 1) }, (_, state) => ({ small: state >> 1, large: state & 1 }));
    const rows = states.map((from) =>
      states.map((to) => {
        if (to.large !== from.large) return to.small === from.small ? 1 / (from.large ? meanBusy : meanCalm) : 0;
        if (to.small === from.small + 1) return (group - from.small) / meanOff;
        return to.small === from.small - 1 ? from.small / meanOn : 0;
      }),
    );
    const bps = states.map(({ small, large }) => small * step + large * sceneStep);
    // The two parts are independent, and have closed forms.
    const within = onOff.create({ peak: step, meanOn, meanOff, group }, series);
    const scenes = onOff.create({ peak: sceneStep, meanOn: meanBusy, meanOff: meanCalm, group: 1 }, series);
    return {
      ...markovFluidSource(rows, bps),
      effectiveBandwidth: added(within.effectiveBandwidth, scenes.effectiveBandwidth),
      workLogMgf: added(within.workLogMgf, scenes.workLogMgf),
      workVariance: added(within.workVariance, scenes.workVariance),
      memorySeconds: Math.max(within.memorySeconds, scenes.memorySeconds),
    };
  },
});
