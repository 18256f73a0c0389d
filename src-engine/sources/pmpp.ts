import { time } from '../scenario/fields.ts';
import { list, packetField, packetRate } from './fields.ts';
import { checkPerState } from './markov/fields.ts';
import { defineModel } from './model.ts';
import { modulatedPoisson, PACKET_LIMITS, requireFewChanges } from './packets.ts';
import { alternationProperties, alternationStream, type Sojourns } from './renewal/alternation.ts';
import { paretoSojourn, shapeField } from './renewal/pareto.ts';

function preset(name: string, origin: string, rates: number[], alpha: number, minSojourn: string) {
  return {
    name,
    origin: `Subramanian and Le-Ngoc, ${origin}`,
    parameters: { packet: '53 B', rates, alpha, minSojourn },
  };
}

const rates = { title: 'Packet rates', description: 'Packets a second in each of the two states.' };

export const pmpp = defineModel({
  name: 'pmpp',
  title: 'Pareto-modulated Poisson',
  summary: 'Poisson packets whose rate switches between two values after Pareto-distributed times.',
  parameters: {
    packet: packetField,
    rates: list(packetRate(rates), rates, 'list', 2, 2),
    alpha: shapeField('Shape α', 'the sojourns'),
    minSojourn: time({ title: 'Shortest sojourn', description: 'The least time spent in a state.' }),
  },
  check: ({ rates }, refuse) => checkPerState('rates', rates, 2, refuse),
  presets: [
    preset('PMPP data, H = 0.75', 'Figure 3.4', [100, 120], 1.5, '1 s'),
    preset('PMPP data, H = 0.85', 'Figure 3.3', [100, 120], 1.3, '1 s'),
    preset('Bellcore Ethernet, October 1989', 'section 3.2', [285.65, 682.35], 1.3596, '10 ms'),
    preset('PMPP data for the G/D/1 queue', 'section 3.4, at H = 0.8', [200, 250], 1.4, '1 s'),
    preset('Self-similar data, a third of the load', 'section 3.4', [10_000, 38_000], 1.4, '1 ms'),
    preset('Self-similar data, two thirds of the load', 'section 3.4', [60_000, 150_000], 1.4, '1 ms'),
  ],
  create({ packet: packetBits, rates, alpha, minSojourn }) {
    const sojourn = paretoSojourn(alpha, minSojourn);
    const sojourns: Sojourns = [sojourn, sojourn];
    const meanBps = ((rates[0] + rates[1]) / 2) * packetBits;
    return {
      ...PACKET_LIMITS,
      ...alternationProperties(sojourns, ((rates[0] - rates[1]) * packetBits) ** 2, meanBps * packetBits),
      meanBps,
      packetBits,
      generator: {
        level: 'packets',
        start(count, random) {
          requireFewChanges(1 / sojourn.mean, meanBps / packetBits);
          return modulatedPoisson(alternationStream(sojourns, rates, count, random), packetBits, random);
        },
      },
    };
  },
});
