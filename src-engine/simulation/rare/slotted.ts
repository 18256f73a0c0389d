import type { Random } from '../../numerics/random.ts';
import { clamp } from '../../numerics/vectors.ts';
import { superpose, type PathSampler } from './track.ts';
import type { Cost, Stage, Twist, Twistable } from './twistable.ts';

/** Adds one path's bits to each slot, and returns its log likelihood ratio. */
type SlotSampler = (bits: Float64Array) => number;

/** One slotted source. `thetas` holds a twist for each slot, in order of time: a path is favoured by e^{Σ θᵢ·bitsᵢ}. */
export interface SlotProcess {
  slotSeconds: number;
  meanBits: number;
  /** The most bits in a slot that a twist can bring about. */
  reachBits: number;
  /** Of an unbounded marginal: the last cell, which stands for values without end. */
  tail?: {
    probability: number;
    /** How much of `logMgf` is owed to it: infinite if the tail is too heavy for this twist. */
    pull(thetas: number[]): number;
  };
  logMgf(thetas: number[]): number;
  sampler(thetas: number[], count: number, random: Random): SlotSampler;
  cost(slots: number, count: number): Cost;
}

/** Under long-range dependence, how far to look for a second, slower way to overflow. */
const LONGEST_MEMORY_SLOTS = 1024;
/** The backward pass stops working once it has settled. */
const MEMORIES_TO_SETTLE = 40;
const SLIGHT_PULL = 0.05;
const PLANNING_PHASES = [0.125, 0.375, 0.625, 0.875];

/** Slots are counted back from the one that holds time 0, of which the share `elapsed` has passed by then. */
function slotsWithin(lengthInSlots: number, elapsed: number): number {
  return 1 + Math.max(0, Math.ceil(lengthInSlots - elapsed - 1e-9));
}

/** Each slot is twisted by the share of it that lies within the twist. */
function thetasBySlot(theta: number, lengthInSlots: number, elapsed: number, slots: number): number[] {
  const thetas: number[] = [];
  for (let back = slots - 1; back >= 0; back--) {
    const fromEnd = back === 0 ? Math.min(elapsed, lengthInSlots) : lengthInSlots - elapsed - (back - 1);
    thetas.push(theta * clamp(fromEnd, 0, 1));
  }
  return thetas;
}

function pathSampler(process: SlotProcess, count: number, elapsed: number, twist: Twist, stage: Stage): PathSampler {
  const { slotSeconds } = process;
  const slots = slotsWithin(stage.horizonSeconds / slotSeconds, elapsed);
  const draw = process.sampler(
    thetasBySlot(twist.theta, twist.seconds / slotSeconds, elapsed, slots),
    count,
    stage.random,
  );
  const bits = new Float64Array(slots);
  return (track) => {
    const logRatio = draw(bits.fill(0));
    let previous = 0;
    for (let slot = 0; slot < slots; slot++) {
      const start = Math.max(-stage.horizonSeconds, -(slots - 1 - slot + elapsed) * slotSeconds);
      track.push(start, (bits[slot] - previous) / slotSeconds, 0);
      previous = bits[slot];
    }
    return logRatio;
  };
}

/** Sources that send each slot's bits evenly, on the common clock or each at a phase of its own. */
export function twistableSlots(
  process: SlotProcess,
  count: number,
  phase: 'aligned' | 'random',
  memorySeconds: number,
): Twistable {
  const { slotSeconds } = process;
  const logMgfAt = ({ theta, seconds }: Twist, elapsed: number) =>
    process.logMgf(thetasBySlot(theta, seconds / slotSeconds, elapsed, slotsWithin(seconds / slotSeconds, elapsed)));
  // On one clock the queue is likeliest to overflow as a slot ends.
  const phases = phase === 'aligned' ? [1] : PLANNING_PHASES;
  return {
    meanBps: (count * process.meanBits) / slotSeconds,
    reachBps: (count * process.reachBits) / slotSeconds,
    stepSeconds: slotSeconds,
    memorySeconds: Number.isFinite(memorySeconds) ? memorySeconds : LONGEST_MEMORY_SLOTS * slotSeconds,
    unresolved({ theta, seconds, exponent }) {
      const { tail } = process;
      if (!tail) return 0;
      const thetas = new Array<number>(slotsWithin(seconds / slotSeconds, 1)).fill(theta);
      const chance = count * tail.probability * thetas.length;
      const pull = count * tail.pull(thetas);
      // A twist that leans on the last cell would lean harder on what lies beyond it.
      return pull < SLIGHT_PULL ? Math.min(chance, pull * Math.exp(-exponent)) : chance;
    },
    logMgf: (twist) => (count * phases.reduce((sum, elapsed) => sum + logMgfAt(twist, elapsed), 0)) / phases.length,
    cost(horizonSeconds) {
      const slots = 1 + horizonSeconds / slotSeconds;
      const [tracks, together] = phase === 'aligned' ? [1, count] : [count, 1];
      const { perPath } = process.cost(slots, together);
      const { perTwist } = process.cost(Math.min(slots, (MEMORIES_TO_SETTLE * memorySeconds) / slotSeconds), together);
      return {
        perTwist: tracks * (50 + slots + perTwist),
        perPath: tracks * (perPath + (slots * Math.log2(2 * tracks)) / 3),
      };
    },
    sampler(twist, stage) {
      if (phase === 'random') {
        return superpose(
          Array.from({ length: count }, () => pathSampler(process, 1, stage.random.uniform(), twist, stage)),
        );
      }
      const elapsed = stage.clockSeconds === null ? 1 : (stage.clockSeconds / slotSeconds) % 1;
      return pathSampler(process, count, elapsed, twist, stage);
    },
  };
}
