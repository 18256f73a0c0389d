import { decline, isDeclined, type OrDeclined } from '../declined.ts';
import { totalMeanBps, type Measure, type TrafficClass } from '../scenario/multiplex.ts';
import { covers, declineClass, isConstant, totalBurstBits, totalPeakBps } from './common/aggregate.ts';
import { fluidQueue } from './exact/fluid-queue.ts';
import type { ExactQueue } from './exact/queue.ts';
import { replayQueue } from './exact/replay.ts';
import type { Method } from './method.ts';

/** The one recording that, apart from constant rates, is all of the traffic. */
export function soleRecording(classes: TrafficClass[]) {
  const [first, ...rest] = classes.filter((trafficClass) => !isConstant(trafficClass));
  const form = first?.source.form;
  return rest.length === 0 && form?.kind === 'recorded' && first.count === 1
    ? { ...first, series: form.series }
    : undefined;
}

function queueOf(classes: TrafficClass[], varying: TrafficClass[], measure: Measure): OrDeclined<ExactQueue> {
  const recording = soleRecording(classes);
  if (recording) {
    const { series, emission, phase } = recording;
    const onOneClock = phase === 'aligned' && classes.length === 1;
    return replayQueue(series, { emission, sampling: onOneClock ? 'slot-ends' : 'time' }, measure);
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
    const meanBps = totalMeanBps(classes);
    const constantBps = totalMeanBps(classes.filter(isConstant));
    const peakBps = totalBurstBits(classes) > 0 ? Infinity : totalPeakBps(classes);
    return {
      measure,
      secondsPerCall: queue?.secondsPerCall,
      logProbability(capacityBps, bufferBits) {
        if (covers(capacityBps, peakBps)) return -Infinity;
        // Constant rates take their share of the capacity; if that is all of it, the buffer never drains.
        if (!queue || capacityBps <= constantBps) return Math.log1p(-capacityBps / meanBps);
        const logValue = queue.logValue(capacityBps - constantBps, bufferBits);
        return measure === 'loss' ? logValue - Math.log(meanBps) : logValue;
      },
    };
  },
};
