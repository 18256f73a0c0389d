import { emptyFlow, emptyFrameCounts, stepsOf, type Arrivals, type ClassFlow } from './steps.ts';

/** Steps that end within this share of their length of each other end together: clocks that tie differ by rounding. */
const TIE = 1e-9;

/** Where one class has got to in its own steps. */
class Cursor {
  readonly flow: ClassFlow;
  secondsLeft = 0;
  private tieSeconds = 0;
  private index: number;
  private readonly arrivals: Arrivals;

  constructor(arrivals: Arrivals, length: number) {
    this.arrivals = arrivals;
    this.index = arrivals.steps.seconds.length - 1;
    this.flow = { ...emptyFlow(length), frames: arrivals.steps.classes[0].frames && emptyFrameCounts(length) };
  }

  /** Writes the class's part of merged step i, and returns 1 if that holds a packet. */
  write(i: number): number {
    const { flow, arrivals } = this;
    const { steps } = arrivals;
    const isDue = this.secondsLeft <= this.tieSeconds;
    if (isDue) {
      if (++this.index === steps.seconds.length) {
        arrivals.refill();
        this.index = 0;
      }
      this.secondsLeft = steps.seconds[this.index];
      this.tieSeconds = this.secondsLeft < Infinity ? this.secondsLeft * TIE : 0;
    }
    const jumpBits = isDue ? steps.jumpBits[this.index] : 0;
    flow.jumpBits[i] = jumpBits;
    flow.bps[i] = steps.bps[this.index];
    const { frames } = steps.classes[0];
    if (frames && flow.frames) {
      flow.frames.begun[i] = frames.begun[this.index];
      flow.frames.ended[i] = frames.ended[this.index];
    }
    return jumpBits > 0 ? steps.isPacket[this.index] : 0;
  }
}

/** The sum of several classes' arrivals: a new step begins whenever one of theirs does. */
export function mergeArrivals(parts: Arrivals[], length: number): Arrivals {
  const cursors = parts.map((part) => new Cursor(part, length));
  const steps = stepsOf(
    emptyFlow(length),
    cursors.map(({ flow }) => flow),
  );
  return {
    steps,
    refill() {
      for (let i = 0; i < length; i++) {
        let seconds = Infinity;
        let jumpBits = 0;
        let bps = 0;
        let isPacket = 0;
        for (const cursor of cursors) {
          isPacket |= cursor.write(i);
          jumpBits += cursor.flow.jumpBits[i];
          bps += cursor.flow.bps[i];
          seconds = Math.min(seconds, cursor.secondsLeft);
        }
        if (seconds < Infinity) for (const cursor of cursors) cursor.secondsLeft -= seconds;
        steps.seconds[i] = seconds;
        steps.jumpBits[i] = jumpBits;
        steps.bps[i] = bps;
        steps.isPacket[i] = isPacket;
      }
    },
  };
}
