import type { StepConsumer } from './arrivals/reader.ts';
import type { Steps } from './arrivals/steps.ts';
import type { Link } from './queue/link.ts';

/**
 * Times how long a queue remembers how it started: it runs one from empty and one from full until they meet, then parts
 * them again. With no limit to the buffer both start empty, and the time is that of a busy period.
 */
class MemoryProbe {
  longestSeconds = 0;
  private readonly capacityBps: number;
  private readonly limitBits: number;
  private fromEmpty = 0;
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
  private readonly unlimited: MemoryProbe;
  private readonly finite: MemoryProbe;

  constructor({ capacityBps, bufferBits }: Link) {
    this.unlimited = new MemoryProbe(capacityBps, Infinity);
    this.finite = new MemoryProbe(capacityBps, bufferBits);
  }

  feed(steps: Steps, from: number, to: number): void {
    this.unlimited.feed(steps, from, to);
    this.finite.feed(steps, from, to);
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
