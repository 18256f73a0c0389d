import type { Entries } from './entries.ts';
import { WAIT_BINS, waitBinOf } from './wait-bins.ts';

/** What happened over some frames. */
export class Tally {
  frames = 0;
  /** By class. A real-time cell is counted in the frame that it asked for. */
  readonly realTimeOffered: Float64Array;
  readonly realTimeSent: Float64Array;
  /** The sum over frames of the squared number of real-time cells. */
  realTimeSquares = 0;
  dataSent = 0;
  /** A data cell waits from its arrival to the end of its slot. */
  waitFrames = 0;
  readonly waitHistogram = new Float64Array(WAIT_BINS);
  dataInFreeSlots = 0;
  /** Requests sent in contention, and those of them that met another. */
  contended = 0;
  collided = 0;

  constructor(classes: number) {
    this.realTimeOffered = new Float64Array(classes);
    this.realTimeSent = new Float64Array(classes);
  }

  addDataCell(waitFrames: number): void {
    this.dataSent++;
    this.waitFrames += waitFrames;
    this.waitHistogram[waitBinOf(waitFrames)]++;
  }

  /** Counts all the real-time cells that asked for one frame. */
  addRealTime(...requests: Entries[]): void {
    let cells = 0;
    for (const { length, classIndex, value } of requests) {
      for (let row = 0; row < length; row++) {
        this.realTimeOffered[classIndex[row]] += value[row];
        cells += value[row];
      }
    }
    this.realTimeSquares += cells * cells;
  }
}

/** A tally as it comes back from a worker. */
export type Counts = Omit<Tally, 'addDataCell' | 'addRealTime'>;
