import { isDeclined } from '../declined.ts';
import { covers, envelopeOf } from '../scenario/envelope.ts';
import { totalOf } from './common/aggregate.ts';
import type { Method } from './method.ts';

export const peak: Method = {
  key: 'peak',
  title: 'Peak',
  summary: 'Every source at its peak rate at once: safe, and usually wasteful.',
  front: true,
  order: 20,
  rule(classes) {
    const peakBps = totalOf(classes, 'peakBps');
    if (isDeclined(peakBps)) return peakBps;
    const { burstBits } = envelopeOf(classes);
    return {
      capacityBps: () => peakBps,
      explain({ buffer }, { capacityBps, bufferBits }) {
        const holdsBursts = bufferBits >= burstBits;
        return {
          estimate: covers(capacityBps, peakBps) && holdsBursts ? 0 : null,
          buffer: buffer === null ? null : burstBits,
          notes: holdsBursts
            ? []
            : ['Frames or packets that arrive together can overfill this buffer at any capacity.'],
        };
      },
    };
  },
};
