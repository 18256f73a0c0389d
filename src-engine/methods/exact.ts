import { decline, isDeclined, type OrDeclined } from '../declined.ts';
import { commonSlotSeconds, isConstant, soleRecording } from '../scenario/classes.ts';
import { envelopeOf, mostBacklogBits } from '../scenario/envelope.ts';
import { totalMeanBps, type Measure, type TrafficClass } from '../scenario/multiplex.ts';
import { declineClass } from './common/aggregate.ts';
import { fluidQueue } from './exact/fluid-queue.ts';
import type { ExactQueue } from './exact/queue.ts';
import { replayQueue } from './exact/replay.ts';
import type { Method } from './method.ts';

function queueOf(classes: TrafficClass[], varying: TrafficClass[], measure: Measure): OrDeclined<ExactQueue> {
  const recording = soleRecording(classes);
  if (recording) {
    const sampling = commonSlotSeconds(classes) === null ? 'time' : 'slot-ends';
    return replayQueue(recording.series, { emission: recording.trafficClass.emission, sampling }, measure);
  }
  const fluids = [];
  for (const trafficClass of varying) {
    const { form } = trafficClass.source;
    if (form?.kind === 'recorded') return decline('A trace is replayed exactly only when it is alone: simulate this.');
    if (form?.kind !== 'markov-fluid') return declineClass(trafficClass, 'has no exact solution: simulate it');
    fluids.push({ ...form, copies: form.copies * trafficClass.count });
  }
  return fluidQueue(fluids, measure);
}

export const exact: Method = {
  key: 'exact',
  title: 'Exact',
  summary: 'The queue itself: solved for Markov fluids, replayed for one trace. It audits the other rules.',
  front: true,
  order: 60,
  rule(classes, { measure }) {
    const varying = classes.filter((trafficClass) => !isConstant(trafficClass));
    const queue = varying.length > 0 ? queueOf(classes, varying, measure) : undefined;
    if (isDeclined(queue)) return queue;
    const envelope = envelopeOf(classes);
    const constantBps = totalMeanBps(classes.filter(isConstant));
    return {
      measure,
      secondsPerCall: queue?.secondsPerCall,
      logProbability(capacityBps, bufferBits) {
        if (mostBacklogBits(envelope, capacityBps) === 0) return -Infinity;
        // Constant rates take their share of the capacity; if that is all of it, the buffer never drains.
        if (!queue || capacityBps <= constantBps) return Math.log1p(-capacityBps / envelope.meanBps);
        const logValue = queue.logValue(capacityBps - constantBps, bufferBits);
        return measure === 'loss' ? logValue - Math.log(envelope.meanBps) : logValue;
      },
    };
  },
};
