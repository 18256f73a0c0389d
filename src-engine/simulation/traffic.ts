import { Random } from '../numerics/random.ts';
import { sum } from '../numerics/vectors.ts';
import { commonSlotSeconds, present, sendsBursts } from '../scenario/classes.ts';
import { envelopeOf, type Envelope } from '../scenario/envelope.ts';
import type { TrafficClass } from '../scenario/multiplex.ts';

/** What planning a run needs to know of all the classes together. */
export interface Traffic extends Envelope {
  /** Roughly, in steps of the queue. It must not depend on the clock, since it sets the length of a replication. */
  workPerSecond: number;
  /** The longest finite memory of a model. */
  memorySeconds: number;
  isLongRange: boolean;
  /** The length of the longest trace; zero with none. */
  traceSeconds: number;
  isAllTraces: boolean;
  /** Some random choice holds for a whole replication, so that one event can repeat all through it. */
  hasLastingChoices: boolean;
  /** Where overflow is sampled at the ends of slots. */
  slotSeconds: number | null;
}

const SAMPLED_SPELLS = 4096;

const isRecorded = ({ source }: TrafficClass) => source.form?.kind === 'recorded';
const isLongRange = ({ source }: TrafficClass) => source.memorySeconds === Infinity;
const isStaggeredBursts = (entry: TrafficClass) => sendsBursts(entry) && entry.phase === 'random';

function workPerSecond(entry: TrafficClass): number {
  const { count, source, phase } = entry;
  const { generator, form } = source;
  if (generator.level === 'slotted') {
    if (phase === 'random') return (2 * count) / generator.slotSeconds;
    const perSource = form?.kind === 'repeat' ? 1 - form.correlation : isLongRange(entry) ? 1 : 1 / 4;
    return Math.max(1, count * perSource) / generator.slotSeconds;
  }
  if (generator.level === 'packets') return (count * source.meanBps) / (source.packetBits ?? NaN);
  const seconds = new Float64Array(SAMPLED_SPELLS);
  generator.start(count, new Random(0), 0).fill(seconds, new Float64Array(SAMPLED_SPELLS));
  return SAMPLED_SPELLS / sum(seconds);
}

export function describeTraffic(all: TrafficClass[]): Traffic {
  const classes = present(all);
  const longestMemory = (of: TrafficClass[]) => Math.max(0, ...of.map(({ source }) => source.memorySeconds));
  return {
    ...envelopeOf(classes),
    // Constant rates take no work, but a replication must end.
    workPerSecond: sum(classes.map(workPerSecond)) || 1,
    memorySeconds: longestMemory(classes.filter((entry) => !isRecorded(entry) && !isLongRange(entry))),
    isLongRange: classes.some((entry) => !isRecorded(entry) && isLongRange(entry)),
    traceSeconds: Math.max(0, ...classes.map(traceSeconds)),
    isAllTraces: classes.every(isRecorded),
    hasLastingChoices: classes.some((entry) => isRecorded(entry) || isLongRange(entry) || isStaggeredBursts(entry)),
    slotSeconds: commonSlotSeconds(classes),
  };
}

function traceSeconds({ source: { form } }: TrafficClass): number {
  return form?.kind === 'recorded' ? form.series.bits.length * form.series.slotSeconds : 0;
}
