import { isDeclined } from '../declined.ts';
import { covers, envelopeOf } from '../scenario/envelope.ts';
import { totalOf } from './common/aggregate.ts';
import type { Method } from './method.ts';

/** Courcoubetis, Fouskas and Weber's (3): E* = m + δγ/2B. */
export const eStar: Method = {
  key: 'e-star',
  title: 'E*',
  summary: 'The mean plus a term for burstiness that shrinks with the buffer. Made for large buffers; not always safe.',
  front: true,
  order: 40,
  rule(classes, { probability }) {
    const gamma = totalOf(classes, 'gamma');
    if (isDeclined(gamma)) return gamma;
    const { meanBps, peakBps } = envelopeOf(classes);
    return {
      capacityBps: (bufferBits) => meanBps + (gamma > 0 ? (-Math.log(probability) * gamma) / (2 * bufferBits) : 0),
      logProbability: (capacityBps, bufferBits) =>
        gamma > 0 ? (-2 * bufferBits * (capacityBps - meanBps)) / gamma : -Infinity,
      explain({ capacity }) {
        if (capacity === null) return { notes: ['E* divides by the buffer, so it gives no capacity without one.'] };
        if (covers(peakBps, capacity)) return {};
        return { notes: ['E* is above the peak rate here: the buffer is too small for this rule.'] };
      },
    };
  },
};
