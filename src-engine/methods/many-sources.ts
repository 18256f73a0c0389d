import { isDeclined } from '../declined.ts';
import { clamp } from '../numerics/vectors.ts';
import { totalMeanBps, type Measure, type TrafficClass } from '../scenario/multiplex.ts';
import { commonSlotSeconds } from '../simulation/arrivals/open.ts';
import { covers, isConstant, totalBurstBits, totalPeakBps } from './common/aggregate.ts';
import { bestTilt } from './common/legendre.ts';
import { timeScaleNote } from './common/time-scale.ts';
import { secondsPerWorkLogMgf, totalWorkLogMgf } from './common/work-over-time.ts';
import type { Method } from './method.ts';

/** Times are tried on a fixed ladder, so that sources can keep what they measure at each. */
const RUNGS_PER_OCTAVE = 16;
const OCTAVES = 30;
const USUAL_CALLS = 50;

interface Ladder {
  secondsAt(rung: number): number;
  rungNear(seconds: number): number;
  lowest: number;
  highest: number;
  /** A recording's exponent may dip at several times, so every octave is tried. */
  rugged: boolean;
  /** One slot's frames may fill the buffer by themselves, so the shortest time is always tried. */
  abrupt: boolean;
}

const sendsBursts = ({ source, emission }: TrafficClass) =>
  source.generator.level === 'slotted' && emission === 'burst';

/** Overflow on one aligned clock is sampled at the ends of slots, where it is all one how a frame was sent. */
function asMeasured(classes: TrafficClass[], measure: Measure): TrafficClass[] {
  const isSampled = measure === 'overflow' && commonSlotSeconds(classes) !== null;
  return isSampled ? classes.map((trafficClass) => ({ ...trafficClass, emission: 'even' })) : classes;
}

function ladderFor(classes: TrafficClass[]): Ladder {
  const sources = classes.filter((trafficClass) => !isConstant(trafficClass)).map(({ source }) => source);
  const slots = sources.flatMap(({ generator }) => (generator.level === 'slotted' ? generator.slotSeconds : []));
  const bursts = classes.some(sendsBursts);
  const slotted = slots.length > 0 && slots.length === sources.length && !bursts;
  const memories = sources
    .map(({ memorySeconds, packetBits = 0, meanBps }) => memorySeconds || packetBits / meanBps)
    .filter((time) => time > 0 && time < Infinity);
  const unitSeconds = [slots, memories, [1]].filter(({ length }) => length > 0).map((times) => Math.min(...times))[0];
  const lengths = sources.flatMap(({ form }) =>
    form?.kind === 'recorded' ? form.series.bits.length * form.series.slotSeconds : [],
  );
  const rungNear = (seconds: number) => Math.round(RUNGS_PER_OCTAVE * Math.log2(seconds / unitSeconds));
  const lowest = slotted ? 0 : -OCTAVES * RUNGS_PER_OCTAVE;
  const units = (rung: number) => (bursts && rung === lowest ? 0 : 2 ** (rung / RUNGS_PER_OCTAVE));
  return {
    secondsAt: (rung) => unitSeconds * (slotted ? Math.round(units(rung)) : units(rung)),
    rungNear,
    lowest,
    highest: Math.min(OCTAVES * RUNGS_PER_OCTAVE, rungNear(Math.max(...lengths, 0) || Infinity)),
    rugged: lengths.length > 0,
    abrupt: slotted || bursts,
  };
}

/** The rung with the least exponent: downhill by octaves from `start`, then by ever smaller steps. */
function lowestRung(exponentAt: (rung: number) => number, ladder: Ladder, start: number): number {
  const { lowest, highest, rugged, abrupt } = ladder;
  let best = clamp(start, lowest, highest);
  const improve = (rung: number) => {
    const better = rung >= lowest && rung <= highest && exponentAt(rung) < exponentAt(best) * (1 - 1e-7);
    if (better) best = rung;
    return better;
  };
  // Over too short a time, no burst can fill the buffer.
  while (exponentAt(best) === Infinity && best + RUNGS_PER_OCTAVE <= highest) best += RUNGS_PER_OCTAVE;
  if (rugged) for (let rung = 0; rung <= highest; rung += RUNGS_PER_OCTAVE) improve(rung);
  for (let step = RUNGS_PER_OCTAVE; step >= 1; step /= 2) while (improve(best - step) || improve(best + step));
  if (abrupt) improve(lowest);
  return best;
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
    const [meanBps, peakBps, burstBits] = [totalMeanBps(classes), totalPeakBps(classes), totalBurstBits(classes)];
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
