import { isDeclined } from '../declined.ts';
import { clamp } from '../numerics/vectors.ts';
import { commonSlotSeconds, sendsBursts } from '../scenario/classes.ts';
import { covers, envelopeOf } from '../scenario/envelope.ts';
import type { Measure, TrafficClass } from '../scenario/multiplex.ts';
import { bestTilt } from './common/legendre.ts';
import { ladderFor, lowestRung } from './common/time-ladder.ts';
import { timeScaleNote } from './common/time-scale.ts';
import { secondsPerWorkLogMgf, totalWorkLogMgf } from './common/work-over-time.ts';
import type { Method } from './method.ts';

/** About how many values of ln E e^{sA(t)} one probability takes. */
const USUAL_CALLS = 50;

/** Overflow on one aligned clock is sampled at the ends of slots, where it is all one how a frame was sent. */
function asMeasured(classes: TrafficClass[], measure: Measure): TrafficClass[] {
  const isSampled = measure === 'overflow' && commonSlotSeconds(classes) !== null;
  return isSampled ? classes.map((trafficClass) => ({ ...trafficClass, emission: 'even' })) : classes;
}

/**
 * I = inf over t of sup over s of s(Ct + B) − ln E e^{sA(t)} (Courcoubetis and Weber, 1996). The Bahadur–Rao factor is
 * taken as 1/√(4πI), as Courcoubetis, Siris and Stamoulis do, and capped at 1.
 */
export const manySources: Method = {
  key: 'many-sources',
  title: 'Many sources',
  summary:
    'Finds the likeliest burst that fills the buffer. For models and traces alike; close, but often a little low.',
  front: false,
  order: 90,
  rule(offered, { measure }) {
    const classes = asMeasured(offered, measure);
    const logMgf = totalWorkLogMgf(classes);
    if (isDeclined(logMgf)) return logMgf;
    const { meanBps, peakBps, burstBits } = envelopeOf(classes);
    const ladder = ladderFor(classes);
    const packetBits = Math.max(...classes.map(({ source }) => source.packetBits ?? 0));
    // Trains of packets fill a buffer in two ways: by bunching within one spacing, or by lasting for many.
    const spacings = classes.flatMap(({ source }) =>
      source.burstBits && !isDeclined(source.peakBps) ? source.burstBits / source.peakBps : [],
    );
    // As with a burst, the queue is watched just after one of their packets has come.
    const arrivingBits = Math.max(0, ...classes.map(({ source }) => source.burstBits ?? 0));

    const likeliestBurst = (capacityBps: number, bufferBits: number) => {
      const spareBps = capacityBps - meanBps;
      const exponents = new Map<number, number>();
      // s times the excess over the mean is about twice the exponent, so it carries over from one time to the next.
      let tilting = 20;
      const solve = (seconds: number) => {
        if (covers(capacityBps * seconds + bufferBits, peakBps * seconds + burstBits)) return Infinity;
        const level = capacityBps * seconds + bufferBits - arrivingBits;
        const excessBits = level - meanBps * seconds;
        const { exponent, s } = bestTilt((tilt) => logMgf(tilt, seconds), level, tilting / excessBits, 1e-3);
        if (exponent < Infinity) tilting = clamp(s * excessBits, 1e-6, 1e6);
        return exponent;
      };
      const exponentAt = (rung: number) => {
        const seconds = ladder.secondsAt(rung);
        const exponent = exponents.get(seconds) ?? solve(seconds);
        exponents.set(seconds, exponent);
        return exponent;
      };
      // For Brownian motion the answer is B/(C − m).
      const brownian = bufferBits / spareBps;
      const starts = spacings.flatMap((spacing) => [Math.min(brownian, spacing / 4), Math.max(brownian, 4 * spacing)]);
      // Above the peak rate, only what arrives within this time can fill the buffer.
      const longest = capacityBps > peakBps ? Math.max(0, burstBits - bufferBits) / (capacityBps - peakBps) : Infinity;
      const rung = (starts.length > 0 ? starts : [brownian])
        .map((seconds) => lowestRung(exponentAt, ladder, ladder.rungNear(Math.min(seconds, longest / 2))))
        .reduce((best, other) => (exponentAt(other) < exponentAt(best) ? other : best));
      return { exponent: exponentAt(rung), seconds: ladder.secondsAt(rung) };
    };

    return {
      secondsPerCall: USUAL_CALLS * classes.reduce((sum, { source }) => sum + secondsPerWorkLogMgf(source), 0),
      logProbability(capacityBps, bufferBits) {
        if (covers(capacityBps, peakBps) && bufferBits >= burstBits) return -Infinity;
        if (bufferBits < packetBits) return 0;
        const { exponent } = likeliestBurst(capacityBps, bufferBits);
        return -exponent - Math.max(0, Math.log(4 * Math.PI * exponent) / 2);
      },
      explain({ capacity }, { capacityBps, bufferBits }) {
        if (bufferBits < packetBits)
          return { criticalTimeScale: null, notes: ['The buffer is smaller than a packet.'] };
        if (capacity === null && classes.some(sendsBursts))
          return { criticalTimeScale: null, notes: ['Frames sent at once overfill this buffer at any capacity.'] };
        if (covers(meanBps, capacityBps)) return { criticalTimeScale: null };
        const { exponent, seconds } = likeliestBurst(capacityBps, bufferBits);
        if (exponent === Infinity) return { criticalTimeScale: null };
        return bufferBits > 0 || ladder.lowest === 0
          ? { criticalTimeScale: seconds, notes: [timeScaleNote(seconds)] }
          : { criticalTimeScale: 0 };
      },
    };
  },
};
