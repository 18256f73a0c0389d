import { soleRecording } from '../scenario/classes.ts';
import { isOverloaded } from '../scenario/envelope.ts';
import { formatCount } from '../scenario/format.ts';
import type { Target, TrafficClass } from '../scenario/multiplex.ts';
import type { Series } from '../statistics/series.ts';
import type { Sender } from './arrivals/steps.ts';
import { describeClasses, type Plan } from './plan.ts';
import type { Link } from './queue/link.ts';
import { runReplication } from './replication.ts';
import type { QueueResult } from './result.ts';
import { exactEstimator } from './summary/estimator.ts';
import { LinkSummary } from './summary/link-summary.ts';
import { linkWarnings } from './summary/warnings.ts';
import { describeTraffic } from './traffic.ts';

export interface Replay {
  seconds: number;
  results: QueueResult[];
}

/** The class, with its trace played from the first slot and followed by silence. */
function fromTheStart(entry: TrafficClass, { bits, slotSeconds }: Series): Sender {
  const start = () => {
    let position = 0;
    return {
      fill(slots: Float64Array) {
        slots.fill(0).set(bits.subarray(position, position + slots.length));
        position += slots.length;
      },
    };
  };
  return { ...entry, source: { generator: { level: 'slotted', slotSeconds, start } }, phase: 'aligned' };
}

/** One trace alone, or beside constant rates, is replayed once from an empty queue. Null for any other traffic. */
export function replayAlone(all: TrafficClass[], links: Link[], target: Target): Replay | null {
  const recording = soleRecording(all);
  if (!recording) return null;
  const { trafficClass, series } = recording;

  const traffic = describeTraffic(all);
  const classes = all.map((entry) => (entry === trafficClass ? fromTheStart(entry, series) : entry));
  const seconds = series.bits.length * series.slotSeconds;
  const isSampled = traffic.slotSeconds !== null;
  const schedule = { warmUpSeconds: 0, measuredSeconds: seconds, isLongRange: false, isSampled };
  const plan: Plan = {
    schedule,
    links: links.map((link) => ({
      ...link,
      isOverloaded: isOverloaded(traffic, link.capacityBps),
      mostBacklogBits: Infinity,
      settles: { overflow: !isOverloaded(traffic, link.capacityBps), loss: true },
      clumpSeconds: 0,
      slowClumpSeconds: 0,
      floorBits: 0,
    })),
    classes: describeClasses(all),
    meanBps: traffic.meanBps,
    frameErrorLagSeconds: traffic.frameErrorLagSeconds,
    workPerReplication: series.bits.length,
  };
  const request = { schedule, links: plan.links, seed: 0, measure: target.measure, deadline: Infinity };
  const scope = `The figures are exact for this trace of ${formatCount(series.bits.length)} slots, and say nothing of events too rare to be in it.`;
  const results = (runReplication(classes, request, 0) ?? []).map((tally, index): QueueResult => {
    const summary = new LinkSummary(plan, plan.links[index], target);
    summary.add(tally);
    const result = summary.result(exactEstimator);
    return {
      ...result,
      method: 'replay',
      warnings: [...linkWarnings(plan, summary.link, target.measure, result), scope],
    };
  });
  return { seconds, results };
}
