import { decline } from '../declined.ts';
import { InputError } from '../input-error.ts';
import type { Random } from '../numerics/random.ts';
import { formatCount, formatNumber } from '../scenario/format.ts';
import type { FluidStream, PacketStream } from './generator.ts';

const NO_RATE = decline('sends whole packets, so it has no rate at an instant');

/** What no source of Poisson-like packets can give. */
export const PACKET_LIMITS = {
  peakBps: decline('has no peak rate: its packets can arrive arbitrarily close together'),
  rateVariance: NO_RATE,
  rateLogMgf: NO_RATE,
};

const MAX_CHANGES_A_PACKET = 10_000;

/** A stream of packets follows every change of state between them, and can't be interrupted while it does. */
export function requireFewChanges(changesPerSecond: number, packetsPerSecond: number): void {
  const changes = changesPerSecond / packetsPerSecond;
  if (changes <= MAX_CHANGES_A_PACKET) return;
  throw new InputError(
    `changes state ${formatNumber(changes, 2)} times for each packet, and at most ${formatCount(MAX_CHANGES_A_PACKET)} ` +
      'can be simulated: check the units of its times, rates and packet',
    'source',
  );
}

const SEGMENTS = 64;

/** Poisson packets whose rate, in packets a second, is that of a fluid. */
export function modulatedPoisson(intensity: FluidStream, packetBits: number, random: Random): PacketStream {
  const seconds = new Float64Array(SEGMENTS);
  const rates = new Float64Array(SEGMENTS);
  intensity.fill(seconds, rates);
  let segment = 0;
  return {
    fill(gapSeconds, bits) {
      bits.fill(packetBits);
      for (let i = 0; i < gapSeconds.length; i++) {
        let gap = 0;
        let hazard = random.exponential();
        while (hazard >= rates[segment] * seconds[segment]) {
          hazard -= rates[segment] * seconds[segment];
          gap += seconds[segment];
          segment = (segment + 1) % SEGMENTS;
          if (segment === 0) intensity.fill(seconds, rates);
        }
        const wait = hazard / rates[segment];
        seconds[segment] -= wait;
        gapSeconds[i] = gap + wait;
      }
    },
  };
}
