import type { Random } from '../../numerics/random.ts';
import type { SlottedGenerator } from '../../sources/generator.ts';
import {
  emptyFlow,
  emptyFrameCounts,
  MAX_STEPS,
  stepsOf,
  type Arrivals,
  type FrameCounts,
  type Sender,
} from './steps.ts';

/** How many slots each source in random phase draws at a time. */
const SLOTS_A_DRAW = 64;

/** One step a slot, for all the class's sources together. */
export function alignedArrivals(
  { count, emission }: Sender,
  { slotSeconds, start }: SlottedGenerator,
  random: Random,
  horizonSeconds: number,
  length: number,
): Arrivals {
  const stream = start(count, random, horizonSeconds);
  const flow = emptyFlow(length);
  const frames = emptyFrameCounts(length);
  const steps = stepsOf(flow, [{ ...flow, frames }]);
  const bits = emission === 'burst' ? flow.jumpBits : new Float64Array(length);
  const emptyFrames = new Float64Array(length);
  return {
    steps,
    refill() {
      stream.fill(bits, emptyFrames.fill(0));
      steps.seconds.fill(slotSeconds);
      spread(bits, emission === 'burst' ? 0 : 1 / slotSeconds, flow.bps);
      countFrames(bits, emptyFrames, count, frames);
    },
  };
}

function spread(bits: Float64Array, bpsPerBit: number, bps: Float64Array): void {
  for (let i = 0; i < bits.length; i++) bps[i] = bits[i] * bpsPerBit;
}

function countFrames(
  bits: Float64Array,
  emptyFrames: Float64Array,
  count: number,
  { begun, ended }: FrameCounts,
): void {
  let total = begun[bits.length - 1];
  for (let i = 0; i < bits.length; i++) {
    ended[i] = total;
    if (bits[i] > 0) total += count - emptyFrames[i];
    begun[i] = total;
  }
}

/** One step a frame. Each source keeps one random offset, so the sources take turns in a fixed order. */
export function staggeredArrivals(
  { count, emission }: Sender,
  { slotSeconds, start }: SlottedGenerator,
  random: Random,
  horizonSeconds: number,
): Arrivals {
  const length = MAX_STEPS;
  const offsets = Float64Array.from({ length: count }, () => random.uniform() * slotSeconds).sort();
  const sources = Array.from(offsets, (_, index) => ({
    stream: start(1, random.stream(index), horizonSeconds + slotSeconds),
    drawn: new Float64Array(SLOTS_A_DRAW),
  }));
  const flow = emptyFlow(length);
  const frames = emptyFrameCounts(length);
  const steps = stepsOf(flow, [{ ...flow, frames }]);
  const sending = new Float64Array(count);
  const isBurst = emission === 'burst';
  let [turn, slot, begun, ended, sendingBits] = [0, 0, 0, 0, 0];

  function beginFrame(): number {
    const { stream, drawn } = sources[turn];
    if (slot === 0) stream.fill(drawn);
    const bits = drawn[slot];
    if (isBurst) ended = begun;
    else if (sending[turn] > 0) ended++;
    if (bits > 0) begun++;
    sendingBits += bits - sending[turn];
    sending[turn] = bits;
    if (++turn === count) [turn, slot] = [0, (slot + 1) % SLOTS_A_DRAW];
    return bits;
  }

  // Time starts in the middle of the frames of the slot before.
  for (let index = 0; index < count; index++) beginFrame();
  let isFirstStep = true;
  return {
    steps,
    refill() {
      for (let i = 0; i < length; i++) {
        const from = isFirstStep ? 0 : offsets[turn];
        const bits = isFirstStep ? 0 : beginFrame();
        steps.seconds[i] = offsets[turn] - from + (turn === 0 && !isFirstStep ? slotSeconds : 0);
        isFirstStep = false;
        if (isBurst) flow.jumpBits[i] = bits;
        // The running sum keeps rounding errors, which must not pass for traffic when every source is silent.
        else flow.bps[i] = begun > ended ? Math.max(0, sendingBits) / slotSeconds : 0;
        frames.begun[i] = begun;
        frames.ended[i] = ended;
      }
    },
  };
}
