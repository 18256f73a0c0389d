import { isDeclined } from '../declined.ts';
import { Random } from '../numerics/random.ts';
import { sum } from '../numerics/vectors.ts';
import { commonSlotSeconds, present, sendsBursts } from '../scenario/classes.ts';
import { envelopeOf, type Envelope } from '../scenario/envelope.ts';
import { totalMeanBps, type TrafficClass } from '../scenario/multiplex.ts';

/** What planning a run needs to know of all the classes together. */
export interface Traffic extends Envelope {
  /** Roughly, in steps of the queue. It must not depend on the clock, since it sets the length of a replication. */
  workPerSecond: number;
  /** The longest finite memory of a model. */
  memorySeconds: number;
  /** The longest and the largest burst of the classes that change far more slowly than the queue moves; zero with none. */
  slowBurst: { seconds: number; bits: number };
  isLongRange: boolean;
  /** The length of the longest trace; zero with none. */
  traceSeconds: number;
  isAllTraces: boolean;
  /** Some random choice holds for a whole replication, so that one event can repeat all through it. */
  hasLastingChoices: boolean;
  /** Where overflow is sampled at the ends of slots. */
  slotSeconds: number | null;
  /** Overflow of the buffer, less what the link sends in this time, is at least as common as frame errors. */
  frameErrorLagSeconds: number;
}

const SAMPLED_SPELLS = 4096;
/** A class is slow if the queue takes this many steps, for each of its sources, in the time that one burst is felt. */
const SLOW_STEPS = 100;

const isRecorded = ({ source }: TrafficClass) => source.form?.kind === 'recorded';
const isLongRange = ({ source }: TrafficClass) => source.memorySeconds === Infinity;
const hasFiniteMemory = (entry: TrafficClass) => !isRecorded(entry) && !isLongRange(entry);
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

/** `work` is each class's steps a second. A slotted class's own are changes of its state, and don't make it slow. */
function slowBurst(classes: TrafficClass[], work: number[]): Traffic['slowBurst'] {
  const longest = { seconds: 0, bits: 0 };
  classes.forEach((entry, index) => {
    const { memorySeconds, peakBps, generator } = entry.source;
    const bits = isDeclined(peakBps) ? 0 : peakBps * memorySeconds;
    const stepsPerSecond = sum(work) - (generator.level === 'slotted' ? work[index] : 0);
    // A brief burst is slow to clear if it is large beside all the traffic.
    const steps = stepsPerSecond * Math.max(memorySeconds, bits / totalMeanBps(classes) || 0);
    if (!hasFiniteMemory(entry) || steps <= SLOW_STEPS * entry.count) return;
    longest.seconds = Math.max(longest.seconds, memorySeconds);
    longest.bits = Math.max(longest.bits, bits);
  });
  return longest;
}

/**
 * On one clock the queue is next sampled as the slot ends, and is no lower by then unless frames came as bursts. Otherwise
 * the whole of the source's next slot lies within two slots of the loss.
 */
function frameErrorLagSeconds(classes: TrafficClass[]): number {
  const slotSeconds = commonSlotSeconds(classes);
  if (slotSeconds !== null) return classes.some(sendsBursts) ? slotSeconds : 0;
  const slots = classes.map(({ source: { generator } }) => (generator.level === 'slotted' ? generator.slotSeconds : 0));
  return 2 * Math.max(...slots);
}

export function describeTraffic(all: TrafficClass[]): Traffic {
  const classes = present(all);
  const work = classes.map(workPerSecond);
  return {
    ...envelopeOf(classes),
    // Constant rates take no work, but a replication must end.
    workPerSecond: sum(work) || 1,
    memorySeconds: Math.max(0, ...classes.filter(hasFiniteMemory).map(({ source }) => source.memorySeconds)),
    slowBurst: slowBurst(classes, work),
    isLongRange: classes.some((entry) => !isRecorded(entry) && isLongRange(entry)),
    traceSeconds: Math.max(0, ...classes.map(traceSeconds)),
    isAllTraces: classes.every(isRecorded),
    hasLastingChoices: classes.some((entry) => isRecorded(entry) || isLongRange(entry) || isStaggeredBursts(entry)),
    slotSeconds: commonSlotSeconds(classes),
    frameErrorLagSeconds: frameErrorLagSeconds(classes),
  };
}

function traceSeconds({ source: { form } }: TrafficClass): number {
  return form?.kind === 'recorded' ? form.series.bits.length * form.series.slotSeconds : 0;
}
