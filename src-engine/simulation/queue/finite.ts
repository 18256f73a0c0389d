import type { Steps } from '../arrivals/steps.ts';
import { LEVEL_TIE } from './levels.ts';
import type { BacklogPath } from './path.ts';

/** The buffers of the curve, as multiples of the link's. Each is a level of the grid. */
const CURVE_MULTIPLES = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 3 / 4, 1, 5 / 4, 3 / 2, 2, 3, 4];
/** Rounding leaves less than this in a queue that should be empty. */
const ROUNDING_SECONDS = 1e-12;

export function curveBuffers(bufferBits: number): number[] {
  return bufferBits > 0 ? CURVE_MULTIPLES.map((multiple) => multiple * bufferBits) : [0];
}

export interface Lost {
  bits: number;
  frames: number;
}

/**
 * The link's finite buffer, and the others of the curve. Each holds just what the unlimited queue holds until that
 * outgrows it, and again once that empties, so only the buffers outgrown in the present busy period need any work.
 */
export class FiniteQueues {
  /** By buffer. */
  readonly lostBits: Float64Array;
  /** By class, in the link's own buffer. */
  readonly lost: Lost[];
  private readonly capacityBps: number;
  private readonly buffers: Float64Array;
  /** Each buffer with an allowance for rounding, then infinity. */
  private readonly limits: Float64Array;
  private readonly backlogs: Float64Array;
  private readonly own: number;
  /** For each class, how many frames had begun at its last loss. */
  private readonly framesAtLastLoss: Float64Array;
  /** The first buffer at or above the floor, and the first that the present busy period has not outgrown. */
  private readonly first: number;
  private outgrown: number;

  constructor(capacityBps: number, bufferBits: number, floorBits: number, classCount: number) {
    this.capacityBps = capacityBps;
    this.buffers = Float64Array.from(curveBuffers(bufferBits));
    this.limits = Float64Array.from(
      [...this.buffers, Infinity],
      (bits) => bits * (1 + LEVEL_TIE) + capacityBps * ROUNDING_SECONDS,
    );
    this.own = this.buffers.indexOf(bufferBits);
    this.first = this.outgrown = this.buffers.findIndex((bits) => bits >= floorBits);
    this.backlogs = new Float64Array(this.buffers.length);
    this.lostBits = new Float64Array(this.buffers.length);
    this.lost = Array.from({ length: classCount }, () => ({ bits: 0, frames: 0 }));
    this.framesAtLastLoss = new Float64Array(classCount);
  }

  feed(steps: Steps, { bits: path, highSteps }: BacklogPath, from: number, to: number): void {
    const { seconds, jumpBits, bps, isPacket } = steps;
    const { capacityBps, buffers, limits, backlogs, lostBits, own, first } = this;
    let outgrown = this.outgrown;
    for (let i = from, high = 0; ; i++) {
      if (outgrown === first) {
        while (highSteps[high] < i) high++;
        i = highSteps[high];
      }
      if (i === to) break;
      const jump = jumpBits[i];
      while (path[i] + jump > limits[outgrown] || path[i + 1] > limits[outgrown]) backlogs[outgrown++] = path[i];
      const change = (bps[i] - capacityBps) * seconds[i];
      for (let j = first; j < outgrown; j++) {
        let backlog = backlogs[j] + jump;
        if (backlog > limits[j]) {
          const dropped = isPacket[i] ? jump : backlog - buffers[j];
          backlog = isPacket[i] ? backlogs[j] : buffers[j];
          lostBits[j] += dropped;
          if (j === own) this.share(steps, i, 'jumpBits', dropped);
        }
        backlog += change;
        if (backlog > limits[j]) {
          lostBits[j] += backlog - buffers[j];
          if (j === own) this.share(steps, i, 'bps', backlog - buffers[j]);
          backlog = buffers[j];
        }
        backlogs[j] = (backlog + Math.abs(backlog)) * 0.5;
      }
      if (path[i + 1] === 0) outgrown = first;
    }
    this.outgrown = outgrown;
  }

  /** Classes lose in proportion to what they are sending, and so does every frame under way. */
  private share(steps: Steps, i: number, part: 'jumpBits' | 'bps', droppedBits: number): void {
    const total = (part === 'bps' ? steps.bps : steps.jumpBits)[i];
    for (let index = 0; index < steps.classes.length; index++) {
      const { bps, jumpBits, frames } = steps.classes[index];
      const sending = (part === 'bps' ? bps : jumpBits)[i];
      if (sending === 0) continue;
      this.lost[index].bits += (droppedBits * sending) / total;
      if (!frames) continue;
      this.lost[index].frames += frames.begun[i] - Math.max(frames.ended[i], this.framesAtLastLoss[index]);
      this.framesAtLastLoss[index] = frames.begun[i];
    }
  }

  startMeasuring(): void {
    this.lostBits.fill(0);
    for (const lost of this.lost) lost.bits = lost.frames = 0;
  }
}
