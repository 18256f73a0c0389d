import { decline } from '../declined.ts';
import { Complex, ONE } from '../numerics/complex.ts';
import { EventHeap } from '../numerics/event-heap.ts';
import { invertLaplace } from '../numerics/laplace.ts';
import { risingRoot } from '../numerics/perron.ts';
import type { Random } from '../numerics/random.ts';
import { number, time } from '../scenario/fields.ts';
import { packetField } from './fields.ts';
import type { PacketStream } from './generator.ts';
import { defineModel } from './model.ts';
import { PACKET_LIMITS } from './packets.ts';

/** A renewal process: packets are `spacing` apart, plus an exponential gap after each train's last. */
interface Train {
  spacing: number;
  meanGap: number;
  /** The chance that a packet is its train's last. */
  ending: number;
  meanInterval: number;
}

function trainStream(train: Train, packetBits: number, count: number, random: Random): PacketStream {
  const { spacing, meanGap, ending, meanInterval } = train;
  const next = new EventHeap(count);
  for (let source = 0; source < count; source++) {
    const inGap = random.uniform() * meanInterval > spacing;
    next.push(source, inGap ? spacing + meanGap * random.exponential() : spacing * random.uniform());
  }
  let now = 0;
  return {
    fill(gapSeconds, bits) {
      bits.fill(packetBits);
      for (let i = 0; i < gapSeconds.length; i++) {
        gapSeconds[i] = next.firstTime - now;
        if (count === 0) continue;
        now = next.firstTime;
        next.push(next.pop(), now + spacing + (random.uniform() < ending ? meanGap * random.exponential() : 0));
      }
    },
  };
}

/** The variance of a stationary renewal count, from its Laplace transform (Cox, Renewal Theory, 1962). */
function countVariance({ spacing, meanGap, ending, meanInterval }: Train, seconds: number): number {
  const packets = seconds / meanInterval;
  if (seconds <= spacing) return packets * (1 - packets);
  const transform = (s: Complex) => {
    const gapLoss = s.scaled(ending * meanGap).over(ONE.plus(s.scaled(meanGap)));
    const oneLess = gapLoss.minus(s.scaled(-spacing).expm1().times(ONE.minus(gapLoss)));
    const excess = ONE.over(oneLess).minus(ONE.over(s.scaled(meanInterval)));
    return excess.scaled(2).minus(ONE).over(s.times(s).scaled(meanInterval));
  };
  return Math.max(0, invertLaplace(transform, seconds));
}

export const packetTrain = defineModel({
  name: 'packet-train',
  title: 'Packet trains',
  summary: 'Trains of evenly spaced packets, geometric in length, with exponential gaps between trains.',
  parameters: {
    packet: packetField,
    spacing: time({ title: 'Spacing', description: 'The time between packets within a train.' }),
    meanLength: number(
      { title: 'Mean length', description: 'The average number of packets in a train.' },
      { atLeast: 1, atMost: 1e9 },
    ),
    meanGap: time({ title: 'Mean gap', description: 'The average pause between trains, on top of the spacing.' }),
  },
  presets: [
    {
      name: 'Voice as trains of packets',
      origin: 'Subramanian and Le-Ngoc, section 2.1.1',
      parameters: { packet: '64 B', spacing: '16 ms', meanLength: 22, meanGap: '650 ms' },
    },
  ],
  create({ packet: packetBits, spacing, meanLength, meanGap }) {
    const ending = 1 / meanLength;
    const meanInterval = spacing + ending * meanGap;
    const train = { spacing, meanGap, ending, meanInterval };
    const [meanBps, peakBps] = [packetBits / meanInterval, packetBits / spacing];
    /** −ln E e^{−λ·interval}, which equals θ·packet at the growth rate λ. */
    const discount = (lambda: number) => lambda * spacing - Math.log1p(-ending / (1 + 1 / (lambda * meanGap)));
    return {
      ...PACKET_LIMITS,
      meanBps,
      peakBps,
      packetBits,
      burstBits: packetBits,
      gamma: (packetBits ** 2 * ending * (2 - ending) * meanGap ** 2) / meanInterval ** 3,
      effectiveBandwidth: (theta) =>
        risingRoot((lambda) => discount(lambda) - theta * packetBits, theta * meanBps, theta * peakBps) / theta,
      workLogMgf: decline('is a renewal process, whose exponential moments over a finite time are not solved'),
      workVariance: (seconds) => packetBits ** 2 * countVariance(train, seconds),
      memorySeconds: 1 / (1 / meanGap + ending / spacing),
      generator: { level: 'packets', start: (count, random) => trainStream(train, packetBits, count, random) },
    };
  },
});
