import { covers, envelopeOf } from './envelope.ts';
import type { TrafficClass } from './multiplex.ts';

export function present(classes: TrafficClass[]): TrafficClass[] {
  return classes.filter(({ count }) => count > 0);
}

export function sendsBursts({ source, emission }: TrafficClass): boolean {
  return source.generator.level === 'slotted' && emission === 'burst';
}

export function isConstant(trafficClass: TrafficClass): boolean {
  const { meanBps, peakBps, burstBits } = envelopeOf([trafficClass]);
  return burstBits === 0 && covers(meanBps, peakBps);
}

/** The one recording that, apart from constant rates, is all of the traffic. It is replayed once, from an empty queue. */
export function soleRecording(all: TrafficClass[]) {
  const classes = present(all);
  const varying = classes.length === 1 ? classes : classes.filter((trafficClass) => !isConstant(trafficClass));
  const form = varying.length === 1 && varying[0].count === 1 ? varying[0].source.form : undefined;
  return form?.kind === 'recorded' ? { trafficClass: varying[0], series: form.series } : undefined;
}

/** The slot at whose ends overflow is sampled: there is one when every class is slotted on one aligned clock. */
export function commonSlotSeconds(classes: TrafficClass[]): number | null {
  const slots = present(classes).map(({ source: { generator }, phase }) =>
    generator.level === 'slotted' && phase === 'aligned' ? generator.slotSeconds : NaN,
  );
  return slots.every((slot) => Math.abs(slot / slots[0] - 1) < 1e-9) ? (slots[0] ?? null) : null;
}

/** What the sources say against their own figures, a sentence each. */
export function caveatsOf(classes: TrafficClass[]): string[] {
  return present(classes).flatMap(({ name, source }) => (source.caveats ?? []).map((caveat) => `${name} ${caveat}.`));
}
