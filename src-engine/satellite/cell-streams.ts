import type { Random } from '../numerics/random.ts';
import type { TrafficClass } from '../scenario/multiplex.ts';
import type { FluidStream, PacketStream, SlotStream } from '../sources/generator.ts';
import { enlarged } from './entries.ts';
import { wholeUnits } from './frame.ts';
import type { Satellite } from './schema.ts';

/** Small, since every terminal holds its own. */
const DRAWN_AT_ONCE = 32;

/** A reusable list of the times, in frames, at which cells are ready. */
export class CellTimes {
  length = 0;
  times = new Float64Array(256);

  push(time: number): void {
    if (this.length === this.times.length) this.times = enlarged(this.times);
    this.times[this.length++] = time;
  }
}

/** The cells of one source at one terminal. */
export interface CellStream {
  /** Adds those that are ready before frame `end`, and not yet drawn. */
  drawUntil(end: number, cells: CellTimes): void;
}

/** A packet is cut into whole cells, the last one padded; all are ready when it arrives. */
class PacketCells implements CellStream {
  private readonly gapSeconds = new Float64Array(DRAWN_AT_ONCE);
  private readonly bits = new Float64Array(DRAWN_AT_ONCE);
  private index = DRAWN_AT_ONCE;
  /** Of the last packet drawn. */
  private time = 0;
  private readonly stream: PacketStream;
  private readonly satellite: Satellite;

  constructor(stream: PacketStream, satellite: Satellite) {
    this.stream = stream;
    this.satellite = satellite;
  }

  drawUntil(end: number, cells: CellTimes): void {
    const { gapSeconds, bits } = this;
    const [framesPerSecond, cellsPerBit] = [1 / this.satellite.frame, 1 / this.satellite.cell];
    let { index, time } = this;
    for (; ; index++) {
      if (index === DRAWN_AT_ONCE) {
        this.stream.fill(gapSeconds, bits);
        index = 0;
      }
      const arrival = time + gapSeconds[index] * framesPerSecond;
      if (arrival >= end) break;
      time = arrival;
      for (let left = wholeUnits(bits[index] * cellsPerBit); left > 0; left--) cells.push(time);
    }
    this.index = index;
    this.time = time;
  }
}

/** Overwrites both arrays with the next stretches of a flow: how long each lasts, and the cells it brings a frame. */
type Flow = (frames: Float64Array, cellsPerFrame: Float64Array) => void;

/** A cell is ready each time a cell's worth has built up, so the mean rate is kept. */
class FlowCells implements CellStream {
  private readonly frames = new Float64Array(DRAWN_AT_ONCE);
  private readonly cellsPerFrame = new Float64Array(DRAWN_AT_ONCE);
  private index = DRAWN_AT_ONCE - 1;
  private time = 0;
  private stretchEnd = 0;
  /** The share of a cell that is still to come. */
  private missing: number;
  private readonly flow: Flow;

  constructor(flow: Flow, random: Random) {
    this.flow = flow;
    this.missing = random.uniform();
  }

  drawUntil(end: number, cells: CellTimes): void {
    while (this.time < end) {
      const rate = this.cellsPerFrame[this.index];
      const ready = this.time + this.missing / rate;
      if (ready < this.stretchEnd) {
        if (ready >= end) return;
        cells.push(ready);
        this.time = ready;
        this.missing = 1;
        continue;
      }
      if (rate > 0) this.missing = Math.max(0, this.missing - rate * (this.stretchEnd - this.time));
      this.time = this.stretchEnd;
      if (++this.index === DRAWN_AT_ONCE) {
        this.flow(this.frames, this.cellsPerFrame);
        this.index = 0;
      }
      this.stretchEnd += this.frames[this.index];
    }
  }
}

function fluidFlow(stream: FluidStream, { frame, cell }: Satellite): Flow {
  return (frames, cellsPerFrame) => {
    stream.fill(frames, cellsPerFrame);
    for (let i = 0; i < frames.length; i++) {
      frames[i] /= frame;
      cellsPerFrame[i] *= frame / cell;
    }
  };
}

/** The first slot is cut to `firstShare` of its length. */
function evenSlotFlow(stream: SlotStream, slotFrames: number, firstShare: number, cellBits: number): Flow {
  return (frames, cellsPerFrame) => {
    stream.fill(cellsPerFrame);
    frames.fill(slotFrames);
    frames[0] *= firstShare;
    firstShare = 1;
    for (let i = 0; i < frames.length; i++) cellsPerFrame[i] /= cellBits * slotFrames;
  };
}

/** Each slot's whole cells leave at its start, and the rest is carried to the next. */
function burstSlots(stream: SlotStream, slotSeconds: number, firstShare: number, cellBits: number, random: Random) {
  let carriedBits = random.uniform() * cellBits;
  // A hair late, so that rounding never moves a burst at the turn of a frame into the frame before.
  let firstGapSeconds = ((firstShare + 1e-6) % 1) * slotSeconds;
  return {
    fill(gapSeconds, bits) {
      stream.fill(bits);
      gapSeconds.fill(slotSeconds);
      gapSeconds[0] = firstGapSeconds;
      firstGapSeconds = slotSeconds;
      for (let i = 0; i < bits.length; i++) {
        carriedBits += bits[i];
        bits[i] = Math.floor(carriedBits / cellBits) * cellBits;
        carriedBits -= bits[i];
      }
    },
  } satisfies PacketStream;
}

/** Sources on one clock are drawn as their sum; with random phases each needs its own stream. */
export function streamCountOf({ count, source, phase }: TrafficClass): number {
  return source.generator.level === 'slotted' && phase === 'random' ? count : Math.min(1, count);
}

/** The stretch of time that a replication covers. */
export interface Span {
  frames: number;
  /** How long ago the clock of the aligned sources started, together with a frame. */
  framesBefore: number;
}

/** Starts one of the `streamCountOf` streams of a class at one terminal. */
export function startCells(traffic: TrafficClass, satellite: Satellite, span: Span, random: Random): CellStream {
  const { generator } = traffic.source;
  const start = [traffic.count / streamCountOf(traffic), random, span.frames * satellite.frame] as const;
  if (generator.level === 'packets') return new PacketCells(generator.start(...start), satellite);
  if (generator.level === 'fluid') return new FlowCells(fluidFlow(generator.start(...start), satellite), random);
  const { slotSeconds } = generator;
  const slots = generator.start(...start);
  const slotFrames = slotSeconds / satellite.frame;
  const firstShare = traffic.phase === 'random' ? random.uniform() : 1 - ((span.framesBefore / slotFrames) % 1);
  return traffic.emission === 'burst'
    ? new PacketCells(burstSlots(slots, slotSeconds, firstShare, satellite.cell, random), satellite)
    : new FlowCells(evenSlotFlow(slots, slotFrames, firstShare, satellite.cell), random);
}
