import type { Random } from '../numerics/random.ts';
import { sampleRun } from '../numerics/sampling.ts';
import { number } from '../scenario/fields.ts';
import { packetField } from './fields.ts';
import type { PacketStream } from './generator.ts';
import { defineModel } from './model.ts';
import { PACKET_LIMITS } from './packets.ts';

function batchStream(batchesPerSecond: number, persistence: number, packetBits: number, random: Random): PacketStream {
  let left = 0;
  return {
    fill(gapSeconds, bits) {
      bits.fill(packetBits);
      for (let i = 0; i < gapSeconds.length; i++, left--) {
        gapSeconds[i] = left > 0 ? 0 : random.exponential() / batchesPerSecond;
        left ||= sampleRun(persistence, random);
      }
    },
  };
}

export const poisson = defineModel({
  name: 'poisson',
  title: 'Poisson',
  summary: 'Packets that arrive independently, singly or in batches.',
  parameters: {
    packet: packetField,
    rate: number(
      { title: 'Packet rate', description: 'Packets a second, on average.' },
      { atLeast: 1e-12, atMost: 1e12 },
    ),
    batch: number(
      { title: 'Mean batch', description: 'The average packets that arrive together; sizes are geometric.' },
      { atLeast: 1, atMost: 1e6 },
    ).prefault(1),
  },
  presets: [
    { name: 'Poisson packets', origin: 'An illustration', parameters: { packet: '1500 B', rate: 100 } },
    { name: 'Batch Poisson', origin: 'An illustration', parameters: { packet: '1500 B', rate: 100, batch: 5 } },
  ],
  create({ packet: packetBits, rate, batch }) {
    const gamma = rate * (2 * batch - 1) * packetBits ** 2;
    const growthRate = (s: number) => {
      const gain = Math.expm1(s * packetBits);
      return (batch - 1) * gain < 1 ? (rate * gain) / (1 - (batch - 1) * gain) : Infinity;
    };
    return {
      ...PACKET_LIMITS,
      packetBits,
      meanBps: rate * packetBits,
      gamma,
      effectiveBandwidth: (theta) => growthRate(theta) / theta,
      workLogMgf: (s, seconds) => growthRate(s) * seconds,
      workVariance: (seconds) => gamma * seconds,
      memorySeconds: 0,
      form: batch > 1 ? undefined : { kind: 'markov-packets', generator: [[0]], packetsPerSecond: [rate], packetBits },
      generator: {
        level: 'packets',
        start: (count, random) => batchStream((count * rate) / batch, 1 - 1 / batch, packetBits, random),
      },
    };
  },
});
