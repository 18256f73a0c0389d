import type { Measure } from '../../scenario/multiplex.ts';
import type { StepConsumer } from '../arrivals/reader.ts';
import type { Steps } from '../arrivals/steps.ts';
import { curveBuffers, FiniteQueues, type Lost } from './finite.ts';
import { LevelGrid } from './levels.ts';
import { BacklogPath } from './path.ts';
import { UnlimitedQueue, type Offered } from './unlimited.ts';

export interface Link {
  capacityBps: number;
  bufferBits: number;
}

/** What one link did over one measured stretch. */
export interface LinkTally {
  seconds: number;
  /** Levels and buffers below this were not measured, and nor was the mean delay unless it is zero. */
  floorBits: number;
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
  private readonly link: Link;
  private readonly floorBits: number;
  private readonly classCount: number;
  private readonly path: BacklogPath;
  private readonly finite: FiniteQueues;
  private unlimited?: UnlimitedQueue;

  /** `floorBits` is no more than the buffer. */
  constructor(link: Link, floorBits: number, classCount: number) {
    this.link = link;
    this.floorBits = floorBits;
    this.classCount = classCount;
    this.path = new BacklogPath(link.capacityBps, floorBits);
    this.finite = new FiniteQueues(link.capacityBps, link.bufferBits, floorBits, classCount);
  }

  feed(steps: Steps, from: number, to: number): void {
    this.path.follow(steps, from, to);
    this.finite.feed(steps, this.path, from, to);
    this.unlimited?.feed(steps, from, to);
  }

  /** Ends the warm-up, and returns what ends the measurement. `isSampled`: overflow counts at the ends of steps. */
  measure(isSampled: boolean): (seconds: number) => LinkTally {
    const { link, floorBits, finite } = this;
    const grid = new LevelGrid(link.capacityBps, link.bufferBits);
    const unlimited = (this.unlimited = new UnlimitedQueue(
      link.capacityBps,
      this.path,
      grid,
      this.classCount,
      isSampled,
    ));
    finite.startMeasuring();
    return (seconds) => {
      const { secondsAbove, offered } = unlimited.close();
      const classes = finite.lost.map((lost, index) => ({ offered: offered[index], lost }));
      return { seconds, floorBits, secondsAbove, lostBits: finite.lostBits, classes };
    };
  }
}
