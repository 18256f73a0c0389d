/** A binary heap of the numbers 0 to size − 1, each at most once, by the time that it is due. Allocates nothing in use. */
export class EventHeap {
  private readonly times: Float64Array;
  private readonly items: Int32Array;
  private length = 0;

  constructor(size: number) {
    this.times = new Float64Array(size + 1).fill(Infinity);
    this.items = new Int32Array(size + 1);
  }

  /** Infinite when the heap is empty. */
  get firstTime(): number {
    return this.times[0];
  }

  push(item: number, time: number): void {
    const { times, items } = this;
    let place = this.length++;
    for (let parent = (place - 1) >> 1; place > 0 && times[parent] > time; parent = (place - 1) >> 1) {
      times[place] = times[parent];
      items[place] = items[parent];
      place = parent;
    }
    times[place] = time;
    items[place] = item;
  }

  pop(): number {
    const { times, items } = this;
    const first = items[0];
    const last = --this.length;
    const time = times[last];
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      child += Number(times[child + 1] < times[child]);
      if (times[child] >= time) break;
      times[place] = times[child];
      items[place] = items[child];
      place = child;
    }
    times[place] = time;
    items[place] = items[last];
    times[last] = Infinity;
    return first;
  }
}
