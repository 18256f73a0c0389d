import { isDeclined } from '../declined.ts';
import { sum } from '../numerics/vectors.ts';
import { totalMeanBps, type TrafficClass } from './multiplex.ts';

/** Sums of rates that a user typed as equal may differ by this share. */
export const ROUNDING = 1e-12;

/** All the classes together send `meanBps` in the long run, and never more than peakBps · t + burstBits in t seconds. */
export interface Envelope {
  meanBps: number;
  /** Infinite when a class has no peak. */
  peakBps: number;
  /** Whole frames and packets may arrive together. */
  burstBits: number;
}

function burstBitsOf({ source: { generator, peakBps, burstBits }, emission }: TrafficClass): number {
  if (isDeclined(peakBps)) return Infinity;
  if (generator.level === 'packets') return burstBits ?? Infinity;
  return generator.level === 'slotted' && emission === 'burst' ? peakBps * generator.slotSeconds : 0;
}

export function envelopeOf(classes: TrafficClass[]): Envelope {
  const total = (each: (trafficClass: TrafficClass) => number) =>
    sum(classes.map((trafficClass) => trafficClass.count && trafficClass.count * each(trafficClass)));
  return {
    meanBps: totalMeanBps(classes),
    peakBps: total(({ source: { peakBps } }) => (isDeclined(peakBps) ? Infinity : peakBps)),
    burstBits: total(burstBitsOf),
  };
}

export function covers(capacityBps: number, neededBps: number): boolean {
  return capacityBps >= neededBps * (1 - ROUNDING);
}

/** An unlimited queue grows for ever. Constant traffic may fill the link exactly. */
export function isOverloaded({ meanBps, peakBps }: Envelope, capacityBps: number): boolean {
  return covers(meanBps, capacityBps) && !covers(capacityBps, peakBps);
}

/** What the queue can never exceed; infinite below the peak rate. */
export function mostBacklogBits({ peakBps, burstBits }: Envelope, capacityBps: number): number {
  return covers(capacityBps, peakBps) ? burstBits : Infinity;
}
