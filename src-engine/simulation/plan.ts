import { Random } from '../numerics/random.ts';
import { isOverloaded, mostBacklogBits } from '../scenario/envelope.ts';
import type { TrafficClass } from '../scenario/multiplex.ts';
import { openArrivals } from './arrivals/open.ts';
import { ArrivalReader } from './arrivals/reader.ts';
import { Pilot } from './pilot.ts';
import type { Link } from './queue/link.ts';
import { describeTraffic, type Traffic } from './traffic.ts';

/** Enough for Student's interval to hold on skewed amounts. */
export const LEAST_REPLICATIONS = 20;

// In steps of the queue: from a millisecond or two to about half a second.
const LEAST_WORK = 2 ** 16;
const MOST_WORK = 2 ** 25;
/** Some models lay out each path whole, which takes memory. */
const MOST_LAID_OUT_FRAMES = 2 ** 20;
const LEAST_LONG_RANGE_SLOTS = 2 ** 12;
const PILOT_STREAM = -1;

export interface LinkPlan extends Link {
  /** No more capacity than the mean rate: the unlimited queue grows for ever. */
  isOverloaded: boolean;
  /** What the queue can never exceed; infinite below the peak rate. */
  mostBacklogBits: number;
  /** Whether the warm-up outlasts the memory of the unlimited queue, and of the finite one. */
  settles: { overflow: boolean; loss: boolean };
  /** The longest that one clump of events can be expected to last. */
  clumpSeconds: number;
  /** The same for a burst of a slow class, which a run may never meet; zero with no such class. */
  slowClumpSeconds: number;
  /** A level that the queue passes often, and no more than the buffer. */
  floorBits: number;
}

export interface Schedule {
  warmUpSeconds: number;
  measuredSeconds: number;
  isLongRange: boolean;
  isSampled: boolean;
}

export interface Plan extends Pick<Traffic, 'meanBps' | 'frameErrorLagSeconds'> {
  schedule: Schedule;
  links: LinkPlan[];
  /** `framesPerSecond` is null for a class that is not slotted. */
  classes: { name: string; meanBps: number; framesPerSecond: number | null }[];
  workPerReplication: number;
  /** How many replications make up the duration that was asked for. */
  replications?: number;
}

export interface PlanRequest {
  links: Link[];
  seed: number;
  durationSeconds?: number;
  deadline: number;
}

export function describeClasses(classes: TrafficClass[]): Plan['classes'] {
  return classes.map(({ name, count, source: { generator, meanBps } }) => ({
    name,
    meanBps: count * meanBps,
    framesPerSecond: generator.level === 'slotted' ? count / generator.slotSeconds : null,
  }));
}

/** A burst keeps the queue high for as long as it lasts, or as the spare capacity takes to clear it. */
function slowClumpSeconds({ slowBurst, meanBps }: Traffic, { capacityBps }: Link): number {
  return Math.max(slowBurst.seconds, capacityBps > meanBps ? slowBurst.bits / (capacityBps - meanBps) : 0);
}

/** Long-range dependence wants a long horizon. Other choices that last a whole replication want many replications. */
function leastWork({ isLongRange, hasLastingChoices }: Traffic): number {
  return isLongRange ? 4 * LEAST_WORK : hasLastingChoices ? LEAST_WORK / 4 : LEAST_WORK;
}

/** The least and the most that one replication may last. */
function lengthLimits(classes: TrafficClass[], traffic: Traffic, linkCount: number): [number, number] {
  let least = Math.max(leastWork(traffic) / traffic.workPerSecond, 64 * (traffic.slotSeconds ?? 0));
  let most = MOST_WORK / Math.min(4, linkCount) / traffic.workPerSecond;
  for (const { count, source } of classes) {
    const { generator } = source;
    if (count === 0 || generator.level !== 'slotted') continue;
    if (source.memorySeconds === Infinity) least = Math.max(least, LEAST_LONG_RANGE_SLOTS * generator.slotSeconds);
    if (generator.maxHorizonSeconds) most = Math.min(most, (MOST_LAID_OUT_FRAMES / count) * generator.slotSeconds);
  }
  return [least, Math.max(least, most)];
}

/** Lengthens a trial run until it dwarfs the queues' memories. */
function runPilots(classes: TrafficClass[], traffic: Traffic, request: PlanRequest, [least, most]: [number, number]) {
  for (let seconds = least; ; seconds = Math.min(most, 4 * seconds)) {
    const pilots = request.links.map((link) => new Pilot(link));
    const arrivals = openArrivals(classes, new Random(request.seed, PILOT_STREAM), seconds);
    const isInTime = new ArrivalReader(arrivals, request.deadline).read(seconds, pilots);
    const memories = pilots.map((pilot, index) => ({
      overflow: isOverloaded(traffic, request.links[index].capacityBps)
        ? Infinity
        : Math.max(pilot.unlimitedSeconds, traffic.memorySeconds),
      loss: pilot.finiteSeconds,
    }));
    const isLongEnough = memories.every(
      ({ overflow, loss }) => 16 * (overflow < Infinity ? overflow : loss) <= seconds,
    );
    if (isLongEnough || seconds >= most || !isInTime)
      return { memories, seconds, floors: pilots.map((pilot) => pilot.floorBits()) };
  }
}

/**
 * Sources start in their stationary state, so only the queues need a warm-up: twice the longest memory that a trial run
 * shows, where that is affordable.
 */
export function planRun(classes: TrafficClass[], request: PlanRequest): Plan {
  const traffic = describeTraffic(classes);
  const { slotSeconds, traceSeconds } = traffic;
  const [least, most] = lengthLimits(classes, traffic, request.links.length);
  const { memories, floors, seconds: pilotSeconds } = runPilots(classes, traffic, request, [least, most]);
  const wholeSlots = (seconds: number) =>
    slotSeconds ? Math.max(1, Math.ceil(seconds / slotSeconds - 1e-6)) * slotSeconds : seconds;

  const wanted = [
    // After one turn of a trace, a stable queue repeats itself exactly.
    traceSeconds <= most / 4 ? traceSeconds : most / 16,
    ...memories.flatMap(({ overflow, loss }) => [2 * overflow, 2 * loss]),
    // The likeliest time to fill a large buffer, which the trial may never have seen happen.
    ...request.links.map(({ capacityBps, bufferBits }) =>
      Math.min(most / 256, bufferBits / (capacityBps - traffic.meanBps) || 0),
    ),
  ];
  const needed = Math.max(0, ...wanted.filter((seconds) => seconds <= most / 4));
  const isOneTurn = traffic.isAllTraces && needed >= traceSeconds;
  const total = traffic.isLongRange ? pilotSeconds : Math.min(most, Math.max(least, 4 * needed));
  const warmUpSeconds = wholeSlots(traffic.isLongRange ? total / 8 : isOneTurn ? needed : Math.max(needed, total / 16));
  let measuredSeconds = wholeSlots(isOneTurn ? traceSeconds : total - warmUpSeconds);

  let replications: number | undefined;
  if (request.durationSeconds !== undefined) {
    replications = Math.max(LEAST_REPLICATIONS, Math.ceil(request.durationSeconds / measuredSeconds));
    measuredSeconds = wholeSlots(request.durationSeconds / replications);
  }

  // Long-range dependent queues have no longest busy period: the result reports its dependence on the horizon instead.
  const outlasted = traffic.isLongRange ? total / 2 : warmUpSeconds / 2;
  return {
    schedule: { warmUpSeconds, measuredSeconds, isLongRange: traffic.isLongRange, isSampled: slotSeconds !== null },
    links: request.links.map((link, index) => {
      const { overflow, loss } = memories[index];
      const repeats = isOneTurn && overflow < Infinity;
      const settles = (memory: number) => repeats || memory <= outlasted * (1 + 1e-6);
      return {
        ...link,
        isOverloaded: isOverloaded(traffic, link.capacityBps),
        mostBacklogBits: mostBacklogBits(traffic, link.capacityBps),
        settles: { overflow: settles(overflow), loss: settles(loss) },
        clumpSeconds: traffic.hasLastingChoices ? Infinity : overflow,
        slowClumpSeconds: slowClumpSeconds(traffic, link),
        floorBits: floors[index],
      };
    }),
    classes: describeClasses(classes),
    meanBps: traffic.meanBps,
    frameErrorLagSeconds: traffic.frameErrorLagSeconds,
    workPerReplication: (warmUpSeconds + measuredSeconds) * traffic.workPerSecond,
    replications,
  };
}
