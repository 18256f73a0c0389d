import { isDeclined } from '../declined.ts';
import { covers, envelopeOf } from '../scenario/envelope.ts';
import { totalCurveOf } from './common/aggregate.ts';
import { decayRate } from './common/decay-rate.ts';
import type { Method } from './method.ts';

/** The effective bandwidth at θ = δ/B: Gibbens and Hunt's formula for on/off sources, and its like for the rest. */
export const eDagger: Method = {
  key: 'e-dagger',
  title: 'E†',
  summary: "Adds up each source's effective bandwidth. Cautious as a rule, most of all with many sources.",
  front: true,
  order: 50,
  rule(classes, { probability }) {
    const effectiveBandwidth = totalCurveOf(classes, 'effectiveBandwidth');
    if (isDeclined(effectiveBandwidth)) return effectiveBandwidth;
    const { peakBps } = envelopeOf(classes);
    return {
      capacityBps: (bufferBits) => (bufferBits > 0 ? effectiveBandwidth(-Math.log(probability) / bufferBits) : peakBps),
      logProbability(capacityBps, bufferBits) {
        if (covers(capacityBps, peakBps)) return -Infinity;
        return bufferBits > 0 ? -bufferBits * decayRate(effectiveBandwidth, capacityBps) : 0;
      },
      explain: ({ capacity }) =>
        capacity === null ? { notes: ['The effective bandwidth is infinite with so small a buffer.'] } : {},
    };
  },
};
