import type { Measure } from '../../scenario/multiplex.ts';
import type { StepConsumer } from '../arrivals/reader.ts';
import type { Steps } from '../arrivals/steps.ts';
import { curveBuffers, FiniteQueues, type Lost } from './finite.ts';
import { LevelGrid } from './levels.ts';
import { UnlimitedQueue, type Offered } from './unlimited.ts';

export interface Link {
  capacityBps: number;
  bufferBits: number;
}

/** What one link did over one measured stretch. */
export interface LinkTally {
  seconds: number;
  /** By level of the link's grid. */
  secondsAbove: Float64Array;
  /** By buffer of the curve. */
  lostBits: Float64Array;
  classes: { offered: Offered; lost: Lost }[];
}

/** A probability, before the division. */
export interface Share {
  amount: number;
  base: number;
}

export function offeredBits({ classes }: LinkTally): number {
  return classes.reduce((sum, { offered }) => sum + offered.bits, 0);
}

export function shareOf(measure: Measure, { capacityBps, bufferBits }: Link, tally: LinkTally): Share {
  if (measure === 'loss')
    return { amount: tally.lostBits[curveBuffers(bufferBits).indexOf(bufferBits)], base: offeredBits(tally) };
  return {
    amount: tally.secondsAbove[new LevelGrid(capacityBps, bufferBits).levelOf(bufferBits)] ?? 0,
    base: tally.seconds,
  };
}

/** One capacity, with an unlimited queue and the finite ones side by side. */
export class LinkQueues implements StepConsumer {
  private readonly unlimited: UnlimitedQueue;
  private readonly finite: FiniteQueues;

  /** `isSampled`: overflow counts at the ends of steps, which are slots. */
  constructor({ capacityBps, bufferBits }: Link, classCount: number, isSampled: boolean) {
    this.unlimited = new UnlimitedQueue(capacityBps, new LevelGrid(capacityBps, bufferBits), classCount, isSampled);
    this.finite = new FiniteQueues(capacityBps, bufferBits, classCount);
  }

  feed(steps: Steps, from: number, to: number): void {
    this.unlimited.feed(steps, from, to);
    this.finite.feed(steps, this.unlimited.path, from, to);
  }

  startMeasuring(): void {
    this.unlimited.startMeasuring();
    this.finite.startMeasuring();
  }

  stopMeasuring(seconds: number): LinkTally {
    const { secondsAbove, offered } = this.unlimited.stopMeasuring();
    const classes = this.finite.lost.map((lost, index) => ({ offered: offered[index], lost: { ...lost } }));
    return { seconds, secondsAbove, lostBits: this.finite.lostBits.slice(), classes };
  }
}
