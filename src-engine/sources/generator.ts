import type { Random } from '../numerics/random.ts';
import type { ProgressListener } from '../tasks.ts';

/**
 * Makes a source's traffic at its natural level. `start` begins the sum of `count` independent sources in the stationary
 * state. Each `fill` overwrites its whole arrays with what comes next, and the output doesn't depend on their length.
 * `horizonSeconds` is how much the caller means to draw: only models that must lay out a whole path at once use it.
 * A start that takes minutes reports to `progress`, and is refused without one.
 */
export type Generator = FluidGenerator | SlottedGenerator | PacketGenerator;

interface Starts<Stream> {
  start(count: number, random: Random, horizonSeconds: number, progress?: ProgressListener): Stream;
  /**
   * Present for a model that lays out a whole path: `start` refuses a longer horizon. Drawing on past the horizon
   * eventually begins a new, independent path.
   */
  readonly maxHorizonSeconds?: number;
}

interface FluidGenerator extends Starts<FluidStream> {
  level: 'fluid';
}

export interface SlottedGenerator extends Starts<SlotStream> {
  level: 'slotted';
  slotSeconds: number;
}

interface PacketGenerator extends Starts<PacketStream> {
  level: 'packets';
}

export interface FluidStream {
  /** The total rate is `bps[i]` for `seconds[i]`, which is infinite if it never changes. */
  fill(seconds: Float64Array, bps: Float64Array): void;
}

export interface SlotStream {
  /** The total bits of each slot. `emptyFrames` comes zeroed, and counts the sources that send nothing in each. */
  fill(bits: Float64Array, emptyFrames?: Float64Array): void;
}

export interface PacketStream {
  /** A packet of `bits[i]` arrives `gapSeconds[i]` after the one before; the gap is zero within a batch. */
  fill(gapSeconds: Float64Array, bits: Float64Array): void;
}
