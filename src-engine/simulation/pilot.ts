import type { StepConsumer } from './arrivals/reader.ts';
import type { Steps } from './arrivals/steps.ts';
import { LevelGrid } from './queue/levels.ts';
import type { Link } from './queue/link.ts';

/** The share of steps that end above the floor, and how many steps pass between looks at the queue to find it. */
const HIGH_SHARE = 1 / 32;
const STEPS_BETWEEN_LOOKS = 256;

/**
 * Times how long a queue remembers how it started: it runs one from empty and one from full until they meet, then parts
 * them again. With no limit to the buffer both start empty, and the time is that of a busy period.
 */
class MemoryProbe {
  longestSeconds = 0;
  fromEmpty = 0;
  private readonly capacityBps: number;
  private readonly limitBits: number;
  private fromFull: number;
  private seconds = 0;

  constructor(capacityBps: number, limitBits: number) {
    this.capacityBps = capacityBps;
    this.limitBits = limitBits;
    this.fromFull = this.fullBits;
  }

  private get fullBits(): number {
    return this.limitBits < Infinity ? this.limitBits : 0;
  }

  feed({ seconds, jumpBits, bps }: Steps, from: number, to: number): void {
    const { limitBits, capacityBps } = this;
    for (let i = from; i < to; i++) {
      const drift = bps[i] - capacityBps;
      const change = drift * seconds[i];
      const low = Math.min(limitBits, this.fromEmpty + jumpBits[i]);
      const high = Math.min(limitBits, this.fromFull + jumpBits[i]);
      const haveMet = high + change <= 0 || low + change >= limitBits;
      if (!haveMet) this.seconds += seconds[i];
      else if (drift !== 0) this.seconds += (drift < 0 ? -high : limitBits - low) / drift;
      if (this.seconds > this.longestSeconds) this.longestSeconds = this.seconds;
      if (haveMet) this.seconds = 0;
      this.fromEmpty = haveMet ? 0 : Math.max(0, low + change);
      this.fromFull = haveMet ? this.fullBits : Math.min(limitBits, high + change);
    }
  }
}

/** Watches a trial run for how long one link's queues take to forget that they started empty. */
export class Pilot implements StepConsumer {
  private readonly link: Link;
  private readonly unlimited: MemoryProbe;
  private readonly finite: MemoryProbe;
  private readonly backlogs: number[] = [];

  constructor(link: Link) {
    this.link = link;
    this.unlimited = new MemoryProbe(link.capacityBps, Infinity);
    this.finite = new MemoryProbe(link.capacityBps, link.bufferBits);
  }

  feed(steps: Steps, from: number, to: number): void {
    this.finite.feed(steps, from, to);
    for (let i = from; i < to; i += STEPS_BETWEEN_LOOKS) {
      this.unlimited.feed(steps, i, Math.min(to, i + STEPS_BETWEEN_LOOKS));
      this.backlogs.push(this.unlimited.fromEmpty);
    }
  }

  /** A level of the link's grid that the queue often passes, or else zero. */
  floorBits(): number {
    const { capacityBps, bufferBits } = this.link;
    const backlogs = Float64Array.from(this.backlogs).sort();
    const common = Math.min(bufferBits, backlogs[Math.floor(backlogs.length * (1 - HIGH_SHARE))] ?? 0);
    const grid = new LevelGrid(capacityBps, bufferBits);
    return common < grid.lowestBits ? 0 : Math.min(bufferBits, grid.bitsAt(grid.levelOf(common)));
  }

  /** The longest busy period. */
  get unlimitedSeconds(): number {
    return this.unlimited.longestSeconds;
  }

  /** A finite buffer forgets when it has been both full and empty, and whenever the unlimited queue empties. */
  get finiteSeconds(): number {
    return Math.min(this.unlimitedSeconds, this.finite.longestSeconds);
  }
}
