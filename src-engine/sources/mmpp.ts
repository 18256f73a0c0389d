import { dot } from '../numerics/vectors.ts';
import { list, packetField, packetRate } from './fields.ts';
import { continuousChain, overFiniteHorizon } from './markov/additive.ts';
import { checkGenerator, checkPerState, exactGenerator, generatorField, MAX_STATES } from './markov/fields.ts';
import { populationStream } from './markov/population.ts';
import { defineModel } from './model.ts';
import { modulatedPoisson, PACKET_LIMITS, requireFewChanges } from './packets.ts';

function twoStates(name: string, origin: string, packet: string, rates: number[], [up, down]: number[]) {
  const generator = [
    [-up, up],
    [down, -down],
  ];
  return { name, origin: `Subramanian and Le-Ngoc, ${origin}`, parameters: { packet, rates, generator } };
}

const rates = { title: 'Packet rates', description: 'Packets a second in each state.' };

export const mmpp = defineModel({
  name: 'mmpp',
  title: 'Markov-modulated Poisson',
  summary: 'Poisson packets whose rate is set by the state of a continuous-time Markov chain.',
  parameters: {
    packet: packetField,
    generator: generatorField,
    rates: list(packetRate(rates), rates, 'states', 1, MAX_STATES),
  },
  check({ generator, rates }, refuse) {
    checkGenerator(generator, refuse);
    checkPerState('rates', rates, generator.length, refuse);
  },
  presets: [
    twoStates('Two-state MMPP', 'Figure 3.1', '53 B', [100, 120], [0.33, 0.33]),
    twoStates('Interrupted Poisson voice (IPP)', 'section 2.1.1', '64 B', [0, 62.5], [1.5385, 2.8409]),
    twoStates('Aggregate voice', 'section 3.4', '53 B', [28_000, 41_000], [0.956, 25]),
    twoStates('Aggregate video', 'section 3.4', '53 B', [24_000, 39_000], [8.7, 48.3]),
    twoStates('Aggregate data, a third of the load', 'section 3.4', '53 B', [10_000, 38_000], [285.7, 285.7]),
    twoStates('Aggregate data, two thirds of the load', 'section 3.4', '53 B', [60_000, 150_000], [285.7, 285.7]),
  ],
  create({ packet: packetBits, generator: rows, rates: packetsPerSecond }) {
    const generator = exactGenerator(rows);
    const chain = continuousChain(generator, packetsPerSecond);
    const gains = (s: number) => packetsPerSecond.map((rate) => rate && rate * Math.expm1(s * packetBits));
    const leaving = generator.map((row, state) => -row[state]);
    return {
      ...PACKET_LIMITS,
      packetBits,
      meanBps: chain.mean * packetBits,
      gamma: (chain.mean + chain.varianceRate) * packetBits ** 2,
      effectiveBandwidth: (theta) => chain.growthRate(gains(theta)) / theta,
      workLogMgf: overFiniteHorizon(chain, (s: number, seconds: number) => chain.logMgf(gains(s), seconds)),
      workVariance: overFiniteHorizon(
        chain,
        (seconds: number) => (chain.mean * seconds + chain.totalVariance(seconds)) * packetBits ** 2,
      ),
      memorySeconds: chain.memory,
      form: { kind: 'markov-packets', generator, packetsPerSecond, packetBits },
      generator: {
        level: 'packets',
        start(count, random) {
          requireFewChanges(dot(chain.stationary, leaving), chain.mean);
          const intensity = populationStream(generator, chain.stationary, packetsPerSecond, count, random);
          return modulatedPoisson(intensity, packetBits, random);
        },
      },
    };
  },
});
