import { enlarged } from './entries.ts';

const NONE = -1;

/** Each terminal's data cells in order of arrival, as linked lists in one pool. Times are in frames. */
export class CellQueues {
  readonly lengths: Int32Array;
  total = 0;
  private readonly heads: Int32Array;
  private readonly tails: Int32Array;
  private arrivals = new Float64Array(1024);
  private next = new Int32Array(1024);
  private firstSpare = NONE;

  constructor(terminals: number) {
    this.lengths = new Int32Array(terminals);
    this.heads = new Int32Array(terminals);
    this.tails = new Int32Array(terminals);
  }

  push(terminal: number, arrival: number): void {
    const cell = this.allocate();
    this.arrivals[cell] = arrival;
    if (this.lengths[terminal]++ === 0) this.heads[terminal] = cell;
    else this.next[this.tails[terminal]] = cell;
    this.tails[terminal] = cell;
    this.total++;
  }

  /** When the first cell of a queue that isn't empty arrived. */
  oldest(terminal: number): number {
    return this.arrivals[this.heads[terminal]];
  }

  shift(terminal: number): void {
    const cell = this.heads[terminal];
    this.heads[terminal] = this.next[cell];
    this.next[cell] = this.firstSpare;
    this.firstSpare = cell;
    this.lengths[terminal]--;
    this.total--;
  }

  private allocate(): number {
    const spare = this.firstSpare;
    if (spare !== NONE) {
      this.firstSpare = this.next[spare];
      return spare;
    }
    if (this.total === this.next.length) {
      this.arrivals = enlarged(this.arrivals);
      this.next = enlarged(this.next);
    }
    return this.total;
  }
}
