import { sum } from '../../numerics/vectors.ts';
import type { Measure, Target } from '../../scenario/multiplex.ts';
import { certain, RatioTally } from '../interval.ts';
import type { LinkPlan, Plan } from '../plan.ts';
import { curveBuffers } from '../queue/finite.ts';
import { LevelGrid, sumByLevel } from '../queue/levels.ts';
import { offeredBits } from '../queue/link.ts';
import { SHORT_HORIZONS, type Replication } from '../replication.ts';
import { verdictOf, type ClassResult, type Estimate, type QueueResult } from '../result.ts';
import { CurveTally } from './curve-tally.ts';
import { DelayTally, UNKNOWN_DELAY } from './delay.ts';
import { exactEstimator, type Estimator } from './estimator.ts';

/** One class, or all together. */
interface FlowTally {
  /** Stands for the utilization until some has been measured. */
  offeredShare: number;
  framesPerSecond: number | null;
  loss: RatioTally;
  frameError: RatioTally;
  utilization: RatioTally;
  delay: DelayTally;
}

/** What the replications so far say about one link. */
export class LinkSummary {
  readonly link: LinkPlan;
  private readonly plan: Plan;
  private readonly target: Target;
  private readonly grid: LevelGrid;
  private readonly buffers: number[];
  private readonly overflow = new CurveTally();
  private readonly loss = new CurveTally();
  private readonly shortHorizon = new RatioTally();
  private readonly total: FlowTally;
  private readonly classes: FlowTally[];

  constructor(plan: Plan, link: LinkPlan, target: Target) {
    this.plan = plan;
    this.link = link;
    this.target = target;
    this.grid = new LevelGrid(link.capacityBps, link.bufferBits);
    this.buffers = curveBuffers(link.bufferBits);
    const slotted = plan.classes.flatMap(({ framesPerSecond }) => framesPerSecond || []);
    this.total = this.openFlow(plan.meanBps, slotted.length > 0 ? sum(slotted) : null);
    this.classes = plan.classes.map(({ meanBps, framesPerSecond }) => this.openFlow(meanBps, framesPerSecond));
  }

  private openFlow(meanBps: number, framesPerSecond: number | null): FlowTally {
    const delay = new DelayTally(this.link.capacityBps, this.grid);
    return {
      offeredShare: meanBps / Math.max(this.link.capacityBps, this.plan.meanBps),
      framesPerSecond,
      loss: new RatioTally(),
      frameError: new RatioTally(),
      utilization: new RatioTally(),
      delay,
    };
  }

  add(replication: Replication): void {
    const { floorBits, seconds, secondsAbove, lostBits, classes, shortHorizon } = replication;
    this.overflow.add(secondsAbove, seconds, this.grid.levelOf(floorBits));
    this.loss.add(
      lostBits,
      offeredBits(replication),
      this.buffers.findIndex((bits) => bits >= floorBits),
    );
    if (shortHorizon) this.shortHorizon.add(shortHorizon.amount, shortHorizon.base);
    classes.forEach((part, index) => this.addFlow(this.classes[index], [part], replication));
    this.addFlow(this.total, classes, replication);
  }

  private addFlow(flow: FlowTally, parts: Replication['classes'], { seconds, floorBits }: Replication): void {
    const bits = sum(parts.map(({ offered }) => offered.bits));
    const lostBits = sum(parts.map(({ lost }) => lost.bits));
    flow.loss.add(lostBits, bits);
    flow.frameError.add(sum(parts.map(({ lost }) => lost.frames)), (flow.framesPerSecond ?? 0) * seconds);
    flow.utilization.add(Math.max(0, bits - lostBits), this.link.capacityBps * seconds);
    flow.delay.add(
      {
        bits,
        backlogSum: sum(parts.map(({ offered }) => offered.backlogSum)),
        bitsAbove: sumByLevel(parts.map(({ offered }) => offered.bitsAbove)),
      },
      floorBits,
    );
  }

  /** A measure at the link's buffer or another of the curve, with its sampling error alone. */
  sampled(estimator: Estimator, measure: Measure, bufferBits = this.link.bufferBits): Estimate {
    const { isOverloaded, mostBacklogBits } = this.link;
    if (measure === 'overflow' && isOverloaded) return certain(1);
    if (bufferBits >= mostBacklogBits) return certain(0);
    const level = this.grid.levelOf(bufferBits);
    if (measure === 'overflow')
      return estimator.probability(this.overflow.at(level), () => this.overflow.boundAt(level, estimator));
    const index = this.buffers.indexOf(bufferBits);
    const bound = () => Math.min(this.loss.boundAt(index, estimator), this.lossBound(this.total, level, estimator));
    return estimator.probability(this.loss.at(index), bound, this.bitDensity);
  }

  /** A busy period brings as many bits as the link can send, however few come at other times. */
  private get bitDensity(): number {
    return this.plan.meanBps > 0 ? Math.max(1, this.link.capacityBps / this.plan.meanBps) : 1;
  }

  /** A bit that is lost would have found at least a full buffer in the unlimited queue. */
  private lossBound({ delay }: FlowTally, level: number, estimator: Estimator): number {
    return delay.survivor.boundAt(level, estimator);
  }

  /** A frame that loses a bit has filled the unlimited queue too, and that takes time to drain. */
  private frameErrorBound(estimator: Estimator): number {
    const leftBits = this.link.bufferBits - this.link.capacityBps * this.plan.frameErrorLagSeconds;
    return leftBits < 0 ? Infinity : this.overflow.boundAt(this.grid.levelOf(leftBits), estimator);
  }

  /** A queue that starts empty holds less than it should until it has settled, so only the lower end can be trusted. */
  private settled(measure: Measure, estimate: Estimate): Estimate {
    return this.link.settles[measure] || estimate.low === estimate.high ? estimate : { ...estimate, high: 1 };
  }

  private flowResult(flow: FlowTally, estimator: Estimator): Omit<ClassResult, 'name'> {
    const { bufferBits, mostBacklogBits, settles } = this.link;
    const share = (tally: RatioTally, bound: () => number, density?: number) =>
      bufferBits >= mostBacklogBits ? certain(0) : this.settled('loss', estimator.probability(tally, bound, density));
    return {
      loss: share(flow.loss, () => this.lossBound(flow, this.grid.levelOf(bufferBits), estimator), this.bitDensity),
      frameError: flow.framesPerSecond === null ? null : share(flow.frameError, () => this.frameErrorBound(estimator)),
      utilization: flow.utilization.count > 0 ? Math.min(1, flow.utilization.value) : flow.offeredShare,
      delay: settles.overflow ? flow.delay.result(mostBacklogBits === 0 ? exactEstimator : estimator) : UNKNOWN_DELAY,
    };
  }

  /** A measure that grew with the horizon may grow as much again, and its upper end allows for that. */
  targetMeasure(estimator: Estimator): Estimate {
    const estimate = this.settled(this.target.measure, this.sampled(estimator, this.target.measure));
    const growth = (estimate.value ?? 0) / (this.horizon(estimator)?.shorter.high ?? Infinity);
    return growth > 1 ? { ...estimate, high: Math.min(1, estimate.high * growth) } : estimate;
  }

  private horizon(estimator: Estimator): QueueResult['horizon'] {
    const { isLongRange, warmUpSeconds, measuredSeconds } = this.plan.schedule;
    if (!isLongRange) return undefined;
    const { low, high } = this.sampled(estimator, this.target.measure);
    if (low === high) return undefined;
    const shorter = estimator.probability(this.shortHorizon);
    return { seconds: warmUpSeconds + measuredSeconds, shorterSeconds: measuredSeconds / SHORT_HORIZONS, shorter };
  }

  result(estimator: Estimator): Omit<QueueResult, 'method' | 'warnings'> {
    const { capacityBps, bufferBits, settles } = this.link;
    const { low, high } = estimator.mean(this.total.utilization);
    const horizon = this.horizon(estimator);
    const targetMeasure = this.targetMeasure(estimator);
    const measures = (buffer: number) => ({
      buffer,
      overflow: this.settled('overflow', this.sampled(estimator, 'overflow', buffer)),
      loss: this.settled('loss', this.sampled(estimator, 'loss', buffer)),
      ...(buffer === bufferBits && { [this.target.measure]: targetMeasure }),
    });
    return {
      capacity: capacityBps,
      ...this.flowResult(this.total, estimator),
      ...measures(bufferBits),
      utilizationInterval: { low: Math.min(1, low), high: Math.min(1, high) },
      classes: this.plan.classes.map(({ name }, index) => ({
        name,
        ...this.flowResult(this.classes[index], estimator),
      })),
      // A larger buffer remembers for longer, though never for longer than the unlimited queue.
      curve: this.buffers.filter((buffer) => settles.overflow || buffer <= bufferBits).map(measures),
      verdict: verdictOf(targetMeasure, this.target.probability),
      ...(horizon && { horizon }),
    };
  }
}
