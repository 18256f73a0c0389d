import type { Arrivals, Steps } from './steps.ts';

/** A step that ends this close to the end of a reading, as a share of the step, isn't cut: slots stay whole. */
const TIE = 1e-4;

export interface StepConsumer {
  feed(steps: Steps, from: number, to: number): void;
}

/** The step in which `limit` seconds run out, or else the last; and the time before it. */
function stepsWithin(seconds: Float64Array, from: number, limit: number) {
  const end = seconds.length - 1;
  let last = from;
  let elapsed = 0;
  for (; last < end; last++) {
    const after = elapsed + seconds[last];
    if (after >= limit) break;
    elapsed = after;
  }
  return { last, elapsed };
}

/** Reads arrivals by time, and feeds the same steps to every consumer. */
export class ArrivalReader {
  private readonly arrivals: Arrivals;
  private readonly deadline: number;
  private next: number;

  constructor(arrivals: Arrivals, deadline: number) {
    this.arrivals = arrivals;
    this.deadline = deadline;
    this.next = arrivals.steps.seconds.length;
  }

  /** False if the deadline passed first. */
  read(duration: number, consumers: StepConsumer[]): boolean {
    const { steps } = this.arrivals;
    const { seconds } = steps;
    for (let left = duration; left > 0;) {
      if (this.next === seconds.length) {
        if (Date.now() > this.deadline) return false;
        this.arrivals.refill();
        this.next = 0;
      }
      const from = this.next;
      const { last, elapsed } = stepsWithin(seconds, from, left);
      left -= elapsed;

      const whole = seconds[last];
      const tieSeconds = TIE * Math.min(whole, duration);
      if (left <= tieSeconds && last > from) {
        this.feed(consumers, from, last);
        return true;
      }
      if (whole <= left + tieSeconds) {
        this.feed(consumers, from, last + 1);
        left = left - whole > tieSeconds ? left - whole : 0;
      } else {
        seconds[last] = left;
        this.feed(consumers, from, last + 1);
        seconds[last] = whole - left;
        for (const flow of [steps, ...steps.classes]) flow.jumpBits[last] = 0;
        this.next = last;
        return true;
      }
    }
    return true;
  }

  private feed(consumers: StepConsumer[], from: number, to: number): void {
    for (const consumer of consumers) consumer.feed(this.arrivals.steps, from, to);
    this.next = to;
  }
}
