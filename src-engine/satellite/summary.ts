import { sum } from '../numerics/vectors.ts';
import { targetOf } from '../scenario/multiplex.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import { certain, CONFIDENCE, LOOK_CONFIDENCE, RatioTally } from '../simulation/interval.ts';
import { verdictOf, type Verdict } from '../simulation/result.ts';
import { DelaySummary, NO_DELAY } from './delay-summary.ts';
import { frameShapeOf, FULL } from './frame.ts';
import { cellsPerFrame, largestBurstCells, longestMemoryFrames, type ClassLoad } from './load.ts';
import { LossSummary, RealTimeSpread, scaled } from './loss-summary.ts';
import type { Replication } from './replication.ts';
import type { DataDelay, SatelliteClassResult, SatelliteResult } from './result.ts';

/** The backlog of a run's second half over its first. A queue that grows without end gives 1.4 to 2. */
const UNSETTLED_GROWTH = 1.01;
const ENDLESS_GROWTH = 1.25;
const LEAST_RELAXATIONS = 10;

export type Findings = Omit<SatelliteResult, 'converged' | 'seed' | 'warnings'>;

/** Adds up replications into a result. */
export class Summary {
  private readonly delay = new DelaySummary();
  private readonly loss = new LossSummary();
  private readonly classLoss: LossSummary[];
  private readonly spread = new RealTimeSpread();
  private readonly used = new RatioTally();
  private readonly requested = new RatioTally();
  private readonly free = new RatioTally();
  private readonly wasted = new RatioTally();
  private readonly collisions = new RatioTally();
  private readonly growth = new RatioTally();
  private frames = 0;
  private readonly scenario: SatelliteScenario;
  private readonly load: ClassLoad[];

  constructor(scenario: SatelliteScenario, load: ClassLoad[]) {
    this.scenario = scenario;
    this.load = load;
    this.classLoss = load.map(() => new LossSummary());
  }

  add(replication: Replication): void {
    const { frames, realTimeOffered, realTimeSent, dataSent, dataInFreeSlots, backlog } = replication;
    const { satellite } = this.scenario;
    const slots = frames * satellite.slotsPerFrame;
    const sent = sum(realTimeSent) + dataSent;
    this.frames += frames;
    this.delay.add(replication);
    this.spread.add(replication);
    this.loss.add(sum(realTimeOffered), sum(realTimeSent));
    this.classLoss.forEach((loss, index) => loss.add(realTimeOffered[index], realTimeSent[index]));
    this.used.add(sent, slots);
    this.requested.add(sent - dataInFreeSlots, slots);
    this.free.add(dataInFreeSlots, slots);
    this.wasted.add(frames * frameShapeOf(satellite).trafficSlots - sent, slots);
    this.collisions.add(replication.collided, replication.contended);
    this.growth.add(backlog.late, backlog.early);
  }

  /** The data cells, and the real-time cells that get through, over the slots that terminals can use. */
  get demand(): number {
    const { satellite } = this.scenario;
    const realTime = cellsPerFrame(this.load, 'real-time') * (1 - this.loss.share.value);
    return (satellite.terminals * (cellsPerFrame(this.load, 'data') + realTime)) / frameShapeOf(satellite).usableSlots;
  }

  /** `full` follows from the load; `growing` and `unsettled` are seen in the backlog. */
  get queues(): 'full' | 'growing' | 'unsettled' | 'steady' {
    if (cellsPerFrame(this.load, 'data') === 0) return 'steady';
    if (this.demand >= FULL) return 'full';
    const { value, low } = this.growth.interval(LOOK_CONFIDENCE);
    if (low > 1 && value > UNSETTLED_GROWTH) return value > ENDLESS_GROWTH ? 'growing' : 'unsettled';
    return this.frames / this.used.count < LEAST_RELAXATIONS * this.relaxationFrames ? 'unsettled' : 'steady';
  }

  /** Near full load the backlog is too noisy to show its drift. Even Poisson cells take variance / drift² to settle. */
  private get relaxationFrames(): number {
    return this.demand / (frameShapeOf(this.scenario.satellite).usableSlots * (1 - this.demand) ** 2);
  }

  describe(confidence = CONFIDENCE): Findings {
    const { satellite } = this.scenario;
    const target = { loss: targetOf(this.scenario).probability, delay: this.scenario.target.delay ?? null };
    const overloaded = this.queues === 'full' || this.queues === 'growing';
    const steadyDelay = overloaded ? NO_DELAY : this.delay.describe(satellite, confidence);
    const delay = cellsPerFrame(this.load, 'data') > 0 ? steadyDelay : null;
    const { loss, cellsLostPerSecond } = this.describeLoss(this.loss, this.load, confidence);
    const verdicts = {
      loss: loss && verdictOf(loss, target.loss),
      delay: overloaded ? ('unsafe' as const) : delayVerdict(delay, target.delay, this.queues === 'steady'),
    };
    const used = this.used.probability(confidence);
    return {
      terminals: satellite.terminals,
      load: this.shareOfFrame(this.load),
      loss,
      cellsLostPerSecond,
      delay,
      overloaded,
      utilization: used.value ?? 0,
      utilizationInterval: { low: used.low, high: used.high },
      slots: {
        requested: this.requested.probability(confidence),
        free: satellite.freeAssignment && delay ? this.free.probability(confidence) : certain(0),
        wasted: this.wasted.probability(confidence),
        overhead: frameShapeOf(satellite).overheadSlots / satellite.slotsPerFrame,
      },
      collisions: satellite.requests === 'random-access' ? this.collisions.probability(confidence) : null,
      classes: this.load.map((entry, index): SatelliteClassResult => ({
        name: entry.name,
        kind: entry.kind,
        load: this.shareOfFrame([entry]),
        ...this.describeLoss(this.classLoss[index], [entry], confidence),
      })),
      overflow: null,
      frameError: null,
      target,
      verdicts,
      verdict: worstOf(Object.values(verdicts)),
      simulatedSeconds: this.frames * satellite.frame,
      replications: this.used.count,
    };
  }

  private shareOfFrame(load: ClassLoad[]): number {
    return (this.scenario.satellite.terminals * cellsPerFrame(load)) / this.scenario.satellite.slotsPerFrame;
  }

  private describeLoss(summary: LossSummary, load: ClassLoad[], confidence: number) {
    const { terminals, frame } = this.scenario.satellite;
    const offeredPerSecond = (terminals * cellsPerFrame(load, 'real-time')) / frame;
    if (offeredPerSecond === 0) return { loss: null, cellsLost: null, cellsLostPerSecond: null };
    // Replications are independent, so no bout outlasts one.
    const frames = this.frames / this.used.count;
    const memoryFrames = Math.min(longestMemoryFrames(this.load, 'real-time'), frames);
    // The spread that was seen says nothing of a source that has yet to send.
    const boutCells = Math.max(this.spread.boutCells(memoryFrames), largestBurstCells(this.load, frames));
    const loss = summary.describe(boutCells, confidence);
    return { loss, cellsLost: summary.lost, cellsLostPerSecond: scaled(loss, offeredPerSecond) };
  }
}

/** Queues that are still filling give too short a delay, which can miss a limit but not meet it. */
function delayVerdict(delay: DataDelay | null, limitSeconds: number | null, settled: boolean): Verdict | null {
  if (delay === null || limitSeconds === null) return null;
  const { low = 0, high = Infinity } = delay.meanInterval ?? {};
  return verdictOf({ value: delay.mean, low, high: settled ? high : Infinity }, limitSeconds);
}

function worstOf(verdicts: (Verdict | null)[]): Verdict {
  return (['unsafe', 'undecided'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'safe';
}
