import { InputError } from '../../input-error.ts';
import type { Random } from '../../numerics/random.ts';
import { formatCount } from '../../scenario/format.ts';
import type { FluidStream, PacketStream } from '../../sources/generator.ts';
import { mergeArrivals } from './merge.ts';
import { alignedArrivals, staggeredArrivals } from './slotted.ts';
import { emptyFlow, MAX_STEPS, stepsOf, type Arrivals, type Sender } from './steps.ts';

const MAX_FRAMES_A_REFILL = 2 ** 20;
const MAX_STAGGERED_SOURCES = 10_000;

function fluidArrivals(stream: FluidStream): Arrivals {
  const flow = emptyFlow(MAX_STEPS);
  const steps = stepsOf(flow, [flow]);
  return { steps, refill: () => stream.fill(steps.seconds, steps.bps) };
}

function packetArrivals(stream: PacketStream): Arrivals {
  // A stream gives the gap before each packet and a step needs the gap after, so the sizes go one place further on.
  const bits = new Float64Array(MAX_STEPS + 1);
  const drawnBits = bits.subarray(1);
  const flow = { jumpBits: bits.subarray(0, MAX_STEPS), bps: new Float64Array(MAX_STEPS) };
  const steps = stepsOf(flow, [flow]);
  steps.isPacket.fill(1);
  return {
    steps,
    refill() {
      bits[0] = bits[MAX_STEPS];
      stream.fill(steps.seconds, drawnBits);
    },
  };
}

function classArrivals(entry: Sender, index: number, random: Random, horizonSeconds: number): Arrivals {
  const { count, phase } = entry;
  const { generator } = entry.source;
  if (count === 0) return fluidArrivals({ fill: (seconds) => seconds.fill(Infinity) });
  if (generator.level === 'fluid') return fluidArrivals(generator.start(count, random, horizonSeconds));
  if (generator.level === 'packets') return packetArrivals(generator.start(count, random, horizonSeconds));
  if (phase === 'aligned') {
    const length = Math.min(MAX_STEPS, Math.ceil(MAX_FRAMES_A_REFILL / count));
    return alignedArrivals(entry, generator, random, horizonSeconds, length);
  }
  if (count > MAX_STAGGERED_SOURCES) {
    const message = `at most ${formatCount(MAX_STAGGERED_SOURCES)} sources can be simulated in random phase: use fewer, or the phase "aligned"`;
    throw new InputError(message, `classes[${index}].count`);
  }
  return staggeredArrivals(entry, generator, random, horizonSeconds);
}

/** Starts every class in its stationary state, each on its own stream of `random`. Call `refill` before reading. */
export function openArrivals(classes: Sender[], random: Random, horizonSeconds: number): Arrivals {
  const parts = classes.map((entry, index) => classArrivals(entry, index, random.stream(index), horizonSeconds));
  if (parts.length === 1) return parts[0];
  return mergeArrivals(parts, Math.min(...parts.map(({ steps }) => steps.seconds.length)));
}
