import type { Random } from '../numerics/random.ts';
import type { TrafficClass } from '../scenario/multiplex.ts';
import { CellTimes, startCells, streamCountOf, type CellStream } from './cell-streams.ts';
import { Entries } from './entries.ts';
import type { Satellite } from './schema.ts';

/** Each terminal draws this many frames in one visit, so that its state is fetched from memory once for many cells. */
const BLOCK_FRAMES = 128;

export interface TerminalClass extends TrafficClass {
  kind: 'real-time' | 'data';
}

/** The cells that reach the terminals during one frame. */
export class FrameArrivals {
  /** A count of cells for each class and terminal that has any. */
  readonly realTime = new Entries();
  /** The time of each cell, in frames; in order for each terminal. */
  readonly data = new Entries();
}

/** The traffic of all terminals, frame by frame. Each class of each terminal has its own random stream. */
export class Arrivals {
  private readonly block = Array.from({ length: BLOCK_FRAMES }, () => new FrameArrivals());
  /** By class; within one, the streams of each terminal in turn. */
  private readonly streams: CellStream[][];
  private readonly drawn = new CellTimes();
  private readonly classes: TerminalClass[];
  private readonly terminals: number;
  private readonly frames: number;
  private frame = 0;

  constructor(classes: TerminalClass[], satellite: Satellite, frames: number, random: Random) {
    this.classes = classes;
    this.terminals = satellite.terminals;
    this.frames = frames;
    const span = { frames, framesBefore: random.below(2 ** 16) };
    this.streams = classes.map((traffic, classIndex) => {
      const classRandom = random.stream(classIndex);
      return Array.from({ length: satellite.terminals * streamCountOf(traffic) }, (_, index) =>
        startCells(traffic, satellite, span, classRandom.stream(index)),
      );
    });
  }

  /** Good until the next call. */
  nextFrame(): FrameArrivals {
    if (this.frame % BLOCK_FRAMES === 0) this.drawBlock(Math.min(this.frames, this.frame + BLOCK_FRAMES));
    return this.block[this.frame++ % BLOCK_FRAMES];
  }

  private drawBlock(end: number): void {
    for (const { realTime, data } of this.block) realTime.length = data.length = 0;
    const dataClasses = this.streams.filter((_, index) => this.classes[index].kind === 'data');
    for (let terminal = 0; terminal < this.terminals; terminal++) {
      for (const streams of dataClasses) this.draw(streams, terminal, end);
      this.fileData(terminal);
    }
    this.classes.forEach(({ kind }, classIndex) => {
      for (let terminal = 0; kind === 'real-time' && terminal < this.terminals; terminal++) {
        this.draw(this.streams[classIndex], terminal, end);
        this.fileRealTime(terminal, classIndex);
      }
    });
  }

  /** Adds a terminal's cells of one class to those drawn, keeping them in order. */
  private draw(streams: CellStream[], terminal: number, end: number): void {
    const { drawn } = this;
    const each = streams.length / this.terminals;
    const mixed = drawn.length > 0 || each > 1;
    for (let index = terminal * each; index < (terminal + 1) * each; index++) streams[index].drawUntil(end, drawn);
    if (mixed) drawn.times.subarray(0, drawn.length).sort();
  }

  private fileData(terminal: number): void {
    const { times, length } = this.drawn;
    for (let i = 0; i < length; i++) this.block[(times[i] | 0) - this.frame].data.push(terminal, times[i]);
    this.drawn.length = 0;
  }

  private fileRealTime(terminal: number, classIndex: number): void {
    const { times, length } = this.drawn;
    for (let first = 0, last: number; first < length; first = last) {
      const frame = times[first] | 0;
      for (last = first + 1; last < length && times[last] < frame + 1;) last++;
      this.block[frame - this.frame].realTime.push(terminal, last - first, classIndex);
    }
    this.drawn.length = 0;
  }
}
