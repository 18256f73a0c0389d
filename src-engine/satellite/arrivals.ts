import type { Random } from '../numerics/random.ts';
import type { TrafficClass } from '../scenario/multiplex.ts';
import { startCells, streamCountOf, type CellStream } from './cell-streams.ts';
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
    for (let terminal = 0; terminal < this.terminals; terminal++) this.drawData(terminal, dataClasses, end);
    this.classes.forEach(({ kind }, classIndex) => kind === 'real-time' && this.drawRealTime(classIndex, end));
  }

  private drawRealTime(classIndex: number, end: number): void {
    const streams = this.streams[classIndex];
    const each = streams.length / this.terminals;
    for (let index = 0; index < streams.length; index++) {
      const stream = streams[index];
      const terminal = Math.floor(index / each);
      for (let time = stream.next(end); time < end; time = stream.next(end)) {
        const cells = this.block[Math.floor(time) - this.frame].realTime;
        const last = cells.length - 1;
        if (last >= 0 && cells.terminal[last] === terminal && cells.classIndex[last] === classIndex)
          cells.value[last]++;
        else cells.push(terminal, 1, classIndex);
      }
    }
  }

  private drawData(terminal: number, dataClasses: CellStream[][], end: number): void {
    for (const streams of dataClasses) {
      const each = streams.length / this.terminals;
      for (let index = terminal * each; index < (terminal + 1) * each; index++) {
        const stream = streams[index];
        for (let time = stream.next(end); time < end; time = stream.next(end)) {
          insertInOrder(this.block[Math.floor(time) - this.frame].data, terminal, time);
        }
      }
    }
  }
}

/** A terminal's streams are drawn one after another, but share one queue. */
function insertInOrder(cells: Entries, terminal: number, time: number): void {
  let row = cells.length;
  cells.push(terminal, time);
  for (; row > 0 && cells.terminal[row - 1] === terminal && cells.value[row - 1] > time; row--) {
    cells.value[row] = cells.value[row - 1];
  }
  cells.value[row] = time;
}
