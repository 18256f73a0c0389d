import type { TrafficClass } from '../../scenario/multiplex.ts';
import type { Source } from '../../sources/source.ts';

/** In one refill: few enough that every pass over them stays in the processor's cache. */
export const MAX_STEPS = 1024;

/** As much of a class as its arrivals depend on. */
export type Sender = Omit<TrafficClass, 'source'> & { source: Pick<Source, 'generator'> };

/** In step i, `jumpBits[i]` arrive at once, and then bits flow at `bps[i]` until the step ends. */
export interface Flow {
  jumpBits: Float64Array;
  bps: Float64Array;
}

/**
 * Running counts of a slotted class's frames that hold any bits: those begun by the start of each step, and those whose
 * last bit had been sent before it. Frames end in the order they began.
 */
export interface FrameCounts {
  begun: Float64Array;
  ended: Float64Array;
}

export interface ClassFlow extends Flow {
  frames?: FrameCounts;
}

/** A stretch of traffic of any kind, exact between events: the total, and each class's part of it. */
export interface Steps extends Flow {
  /** Infinite for a rate that never changes. */
  seconds: Float64Array;
  /** 1 where the jump is a packet, which is kept or dropped whole; a burst may be cut. */
  isPacket: Uint8Array;
  classes: ClassFlow[];
}

export interface Arrivals {
  readonly steps: Steps;
  /** Overwrites `steps` with what comes next. */
  refill(): void;
}

export function emptyFlow(length: number): Flow {
  return { jumpBits: new Float64Array(length), bps: new Float64Array(length) };
}

export function emptyFrameCounts(length: number): FrameCounts {
  return { begun: new Float64Array(length), ended: new Float64Array(length) };
}

export function stepsOf(total: Flow, classes: ClassFlow[]): Steps {
  const seconds = new Float64Array(total.bps.length);
  return { seconds, jumpBits: total.jumpBits, bps: total.bps, isPacket: new Uint8Array(seconds.length), classes };
}
