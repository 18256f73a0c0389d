import { logMeanExp } from '../numerics/log-sum.ts';
import { defineModel } from './model.ts';
import { onOff } from './on-off.ts';
import { packetised } from './packetise.ts';
import { alternationProperties, alternationStream, type Sojourns } from './renewal/alternation.ts';
import { paretoSojourn, shapeField } from './renewal/pareto.ts';
import type { Source } from './source.ts';

const withMean = (mean: number, shape: number) => paretoSojourn(shape, (mean * (shape - 1)) / shape);

export const paretoOnOff = defineModel({
  name: 'pareto-on-off',
  title: 'Pareto on/off',
  summary: 'Sends at its peak rate or not at all, for heavy-tailed times.',
  parameters: {
    ...onOff.parameters,
    onShape: shapeField('On shape', 'bursts'),
    offShape: shapeField('Off shape', 'silences'),
  },
  presets: [
    {
      name: 'Heavy-tailed data',
      origin: 'An illustration',
      parameters: { peak: '128 kb/s', meanOn: '500 ms', meanOff: '1.5 s', onShape: 1.4, offShape: 1.4 },
    },
  ],
  create({ peak, meanOn, meanOff, onShape, offShape, group, packet }) {
    const sojourns: Sojourns = [withMean(meanOff, offShape), withMean(meanOn, onShape)];
    const activity = meanOn / (meanOn + meanOff);
    const fluid: Source = {
      ...alternationProperties(sojourns, group * peak ** 2, 0),
      meanBps: group * activity * peak,
      peakBps: group * peak,
      rateVariance: group * activity * (1 - activity) * peak ** 2,
      rateLogMgf: (s) => group * logMeanExp(s, [0, peak], [1 - activity, activity]),
      generator: {
        level: 'fluid',
        start: (count, random) => alternationStream(sojourns, [0, peak], count * group, random),
      },
    };
    return packet === undefined ? fluid : packetised(fluid, packet, (2 * group) / (meanOn + meanOff));
  },
});
