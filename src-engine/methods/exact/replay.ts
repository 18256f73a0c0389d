import type { Measure } from '../../scenario/multiplex.ts';
import type { Series } from '../../statistics/series.ts';
import type { ExactQueue } from './queue.ts';

const SECONDS_PER_SLOT = 1.2e-8;

interface ReplayOptions {
  emission: 'even' | 'burst';
  /** Whether overflow counts the ends of slots, or all time. */
  sampling: 'slot-ends' | 'time';
}

interface Replay {
  /** The share of time that an unlimited queue holds more than the buffer. */
  overflow: number;
  /** The share of the bits that the finite buffer drops. */
  loss: number;
  lostBits: number;
}

/** The share of a slot that a level moving evenly from `from` to `to` spends above `bufferBits`. */
function shareAbove(from: number, to: number, bufferBits: number): number {
  const top = Math.max(from, to);
  if (top <= bufferBits) return 0;
  return Math.min(from, to) > bufferBits ? 1 : (top - bufferBits) / Math.abs(to - from);
}

/** Feeds a recording once through a queue that starts empty. */
export function replay(
  { bits, slotSeconds }: Series,
  capacityBps: number,
  bufferBits: number,
  { emission, sampling }: ReplayOptions = { emission: 'even', sampling: 'slot-ends' },
): Replay {
  const servedBits = capacityBps * slotSeconds;
  const burst = emission === 'burst';
  const atEnds = sampling === 'slot-ends';
  // A burst must fit before any of it is served, so less is left at the end of the slot.
  const roomBits = burst ? bufferBits - servedBits : bufferBits;
  let unlimited = 0;
  let finite = 0;
  let slotsAbove = 0;
  let lostBits = 0;
  let offeredBits = 0;
  for (let slot = 0; slot < bits.length; slot++) {
    const net = bits[slot] - servedBits;
    const end = unlimited + net;
    if (!atEnds) slotsAbove += shareAbove(burst ? unlimited + bits[slot] : unlimited, end, bufferBits);
    else if (end > bufferBits) slotsAbove++;
    unlimited = end > 0 ? end : 0;

    finite += net;
    if (finite > roomBits) {
      lostBits += finite - roomBits;
      finite = roomBits;
    }
    if (finite < 0) finite = 0;
    offeredBits += bits[slot];
  }
  return { overflow: slotsAbove / bits.length, loss: lostBits > 0 ? lostBits / offeredBits : 0, lostBits };
}

export function replayQueue(series: Series, options: ReplayOptions, measure: Measure): ExactQueue {
  const seconds = series.bits.length * series.slotSeconds;
  return {
    secondsPerCall: series.bits.length * SECONDS_PER_SLOT,
    logValue(capacityBps, bufferBits) {
      const { overflow, lostBits } = replay(series, capacityBps, bufferBits, options);
      return Math.log(measure === 'loss' ? lostBits / seconds : overflow);
    },
  };
}
