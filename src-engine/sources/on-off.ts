import type { Random } from '../numerics/random.ts';
import { sampleBinomial } from '../numerics/sampling.ts';
import { integer, rate, time } from '../scenario/fields.ts';
import { packetField } from './fields.ts';
import type { FluidStream } from './generator.ts';
import { defineModel } from './model.ts';
import { packetised } from './packetise.ts';
import type { Source } from './source.ts';

interface Minisource {
  peakBps: number;
  /** λ: from off to on. */
  startsPerSecond: number;
  /** μ: from on to off. */
  stopsPerSecond: number;
}

/** Gibbens and Hunt (1991): the largest eigenvalue of Q + θR, in the form that doesn't cancel. */
function growthRate({ peakBps, startsPerSecond: lambda, stopsPerSecond: mu }: Minisource, theta: number): number {
  const trace = theta * peakBps - lambda - mu;
  const gap = Math.hypot(trace, 2 * Math.sqrt(lambda * theta * peakBps));
  return trace > 0 ? (trace + gap) / 2 : (2 * lambda * theta * peakBps) / (gap - trace);
}

/** Any number of identical on/off sources are one birth-death chain. */
function birthDeathStream(minisource: Minisource, count: number, random: Random): FluidStream {
  const { peakBps, startsPerSecond: lambda, stopsPerSecond: mu } = minisource;
  let active = sampleBinomial(count, lambda / (lambda + mu), random);
  return {
    fill(seconds, bps) {
      for (let i = 0; i < seconds.length; i++) {
        const births = (count - active) * lambda;
        const changes = births + active * mu;
        seconds[i] = random.exponential() / changes;
        bps[i] = active * peakBps;
        // One source has no choice. Arithmetic stands in for a branch that the processor could not predict.
        active += count === 1 ? 1 - 2 * active : 2 * Number(random.uniform() * changes < births) - 1;
      }
    },
  };
}

function onOffFluid(minisource: Minisource, group: number): Source {
  const { peakBps, startsPerSecond: lambda, stopsPerSecond: mu } = minisource;
  const activity = lambda / (lambda + mu);
  const meanBps = activity * peakBps;
  const rateVariance = group * activity * (1 - activity) * peakBps ** 2;
  const memorySeconds = 1 / (lambda + mu);
  return {
    meanBps: group * meanBps,
    peakBps: group * peakBps,
    rateVariance,
    gamma: 2 * rateVariance * memorySeconds,
    effectiveBandwidth: (theta) => (group * growthRate(minisource, theta)) / theta,
    workLogMgf(s, seconds) {
      // Two exponentials, whose weights follow from the value 1 and the slope s·mean at t = 0.
      const upper = growthRate(minisource, s);
      const gap = 2 * upper - (s * peakBps - lambda - mu);
      const lowerWeight = (upper - s * meanBps) / gap;
      return group * (upper * seconds + Math.log1p(lowerWeight * Math.expm1(-gap * seconds)));
    },
    rateLogMgf: (s) => group * (s * peakBps + Math.log1p((1 - activity) * Math.expm1(-s * peakBps))),
    workVariance: (seconds) =>
      2 * rateVariance * memorySeconds * (seconds + memorySeconds * Math.expm1(-seconds / memorySeconds)),
    memorySeconds,
    form: {
      kind: 'markov-fluid',
      generator: [
        [-lambda, lambda],
        [mu, -mu],
      ],
      bps: [0, peakBps],
      copies: group,
    },
    generator: { level: 'fluid', start: (count, random) => birthDeathStream(minisource, count * group, random) },
  };
}

const SPEECH = { meanOn: '352 ms', meanOff: '650 ms' };

export const onOff = defineModel({
  name: 'on-off',
  title: 'On/off',
  summary: 'Sends at its peak rate or not at all, for exponentially distributed times.',
  parameters: {
    peak: rate({ title: 'Peak rate', description: 'The rate while on.' }),
    meanOn: time({ title: 'Mean on', description: 'The average length of a burst.' }),
    meanOff: time({ title: 'Mean off', description: 'The average silence between bursts.' }),
    group: integer(
      { title: 'Minisources', description: 'Independent on/off minisources that make up one source.' },
      { atLeast: 1, atMost: 1000 },
    ).prefault(1),
    packet: packetField
      .optional()
      .meta({ title: 'Packet', description: 'A packet leaves each time this much has built up; without it, a fluid.' }),
  },
  presets: [
    {
      name: 'Voice with silence detection',
      origin: 'Courcoubetis, Fouskas and Weber, section 3',
      parameters: { peak: '64 kb/s', ...SPEECH },
    },
    {
      name: 'Videophone of 20 minisources',
      origin: 'Maglaris et al., as given by Courcoubetis, Fouskas and Weber',
      parameters: { peak: '945 kb/s', meanOn: '321 ms', meanOff: '1.273 s', group: 20 },
    },
    {
      name: 'G.711 call with silence suppression',
      origin: 'ITU-T G.711: 160 B every 20 ms, with 58 B of RTP, UDP, IPv4 and Ethernet',
      parameters: { peak: '87.2 kb/s', ...SPEECH, packet: '218 B' },
    },
    {
      name: 'G.729 call with silence suppression',
      origin: 'ITU-T G.729: 20 B every 20 ms, with 58 B of RTP, UDP, IPv4 and Ethernet',
      parameters: { peak: '31.2 kb/s', ...SPEECH, packet: '78 B' },
    },
    {
      name: 'ADPCM packet voice',
      origin: 'Subramanian and Le-Ngoc, section 2.1.1',
      parameters: { peak: '32 kb/s', ...SPEECH, packet: '64 B' },
    },
  ],
  create({ peak, meanOn, meanOff, group, packet }) {
    const fluid = onOffFluid({ peakBps: peak, startsPerSecond: 1 / meanOff, stopsPerSecond: 1 / meanOn }, group);
    return packet === undefined ? fluid : packetised(fluid, packet, (2 * group) / (meanOn + meanOff));
  },
});
