import { isDeclined } from '../declined.ts';
import { caveatsOf, present, sendsBursts, soleRecording } from '../scenario/classes.ts';
import { envelopeOf, isOverloaded } from '../scenario/envelope.ts';
import { formatProbability, formatRate } from '../scenario/format.ts';
import type { Multiplex } from '../scenario/multiplex.ts';
import { coarseSlotWarnings } from '../statistics/cautions.ts';

/** What a user should know before trusting any rule's figures, a sentence each. */
export function warningsFor(link: Multiplex): string[] {
  const envelope = envelopeOf(link.classes);
  const warnings: string[] = [];
  if (isOverloaded(envelope, link.capacityBps)) {
    const offered = formatRate(envelope.meanBps);
    warnings.push(`The link is overloaded: ${offered} is offered to ${formatRate(link.capacityBps)}.`);
  }
  warnings.push(...caveatsOf(link.classes));
  for (const trafficClass of present(link.classes)) {
    const { name, source } = trafficClass;
    if (sendsBursts(trafficClass)) {
      warnings.push(`${name} sends each frame at once, but most rules spread it through its slot.`);
    }
    if (source.packetBits !== undefined && !isDeclined(source.rateVariance)) {
      warnings.push(
        `${name} sends packets, which most rules treat as a fluid: with a buffer of few packets, go by the simulation.`,
      );
    }
    if ((source.packetBits ?? 0) > link.bufferBitsAt(link.capacityBps)) {
      warnings.push(`The buffer is smaller than one packet of ${name}, so all of them are lost.`);
    }
  }
  const recording = soleRecording(link.classes);
  if (recording && recording.series.bits.length * link.target.probability < 1) {
    const target = formatProbability(link.target.probability);
    const { name } = recording.trafficClass;
    warnings.push(`${name} is too short to show events as rare as ${target}: a longer one may need more.`);
  }
  return [...warnings, ...coarseSlotWarnings(link)];
}
