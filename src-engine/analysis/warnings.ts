import { covers, totalPeakBps } from '../methods/common/aggregate.ts';
import { soleRecording } from '../methods/exact.ts';
import { formatProbability, formatRate } from '../scenario/format.ts';
import { totalMeanBps, type Multiplex } from '../scenario/multiplex.ts';
import { coarseSlotWarnings } from '../statistics/cautions.ts';
import { present } from './solver.ts';

/** What a user should know before trusting any rule's figures, a sentence each. */
export function warningsFor(link: Multiplex): string[] {
  const classes = present(link.classes);
  const meanBps = totalMeanBps(classes);
  const warnings: string[] = [];
  if (covers(meanBps, link.capacityBps) && !covers(link.capacityBps, totalPeakBps(classes))) {
    warnings.push(`The link is overloaded: ${formatRate(meanBps)} is offered to ${formatRate(link.capacityBps)}.`);
  }
  for (const { name, source, emission } of classes) {
    warnings.push(...(source.caveats ?? []).map((caveat) => `${name} ${caveat}.`));
    if (emission === 'burst' && source.generator.level === 'slotted') {
      warnings.push(`${name} sends each frame at once, but most rules spread it through its slot.`);
    }
    if ((source.packetBits ?? 0) > link.bufferBitsAt(link.capacityBps)) {
      warnings.push(`The buffer is smaller than one packet of ${name}, so all of them are lost.`);
    }
  }
  const recording = soleRecording(classes);
  if (recording && recording.series.bits.length * link.target.probability < 1) {
    const target = formatProbability(link.target.probability);
    warnings.push(`${recording.name} is too short to show events as rare as ${target}: a longer one may need more.`);
  }
  return [...warnings, ...coarseSlotWarnings(link)];
}
