/** Traffic as events in order of time. Times are negative: the queue is watched just before time 0. */
export class Track {
  length = 0;
  /** Three numbers an event: its time, the step in the fluid rate (b/s), and the bits of a packet that arrives. */
  events = new Float64Array(3 * 64);

  push(seconds: number, stepBps: number, packetBits: number): void {
    const at = 3 * this.length++;
    if (at === this.events.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.events);
      this.events = larger;
    }
    this.events[at] = seconds;
    this.events[at + 1] = stepBps;
    this.events[at + 2] = packetBits;
  }
}

/** Writes one path into an empty track, and returns ln(its density as drawn / its density under the model). */
export type PathSampler = (track: Track) => number;

function merge(left: Track, right: Track, into: Track): void {
  const [a, b] = [left.events, right.events];
  const [aEnd, bEnd] = [3 * left.length, 3 * right.length];
  let [i, j] = [0, 0];
  while (i < aEnd || j < bEnd) {
    if (j === bEnd || (i < aEnd && a[i] <= b[j])) {
      into.push(a[i], a[i + 1], a[i + 2]);
      i += 3;
    } else {
      into.push(b[j], b[j + 1], b[j + 2]);
      j += 3;
    }
  }
}

/** The sum of independent traffic, merged in pairs so that an event is copied log n times. */
export function superpose(samplers: PathSampler[]): PathSampler {
  if (samplers.length === 1) return samplers[0];
  const half = samplers.length >> 1;
  const [first, second] = [superpose(samplers.slice(0, half)), superpose(samplers.slice(half))];
  const [left, right] = [new Track(), new Track()];
  return (track) => {
    left.length = right.length = 0;
    const logRatio = first(left) + second(right);
    merge(left, right, track);
    return logRatio;
  };
}
