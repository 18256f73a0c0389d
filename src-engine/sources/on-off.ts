import type { Random } from '../numerics/random.ts';
import { integer, rate, time } from '../scenario/fields.ts';
import type { FluidStream } from './generator.ts';
import { defineModel } from './model.ts';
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
  let active = 0;
  for (let i = 0; i < count; i++) if (random.uniform() * (lambda + mu) < lambda) active++;
  return {
    fill(seconds, bps) {
      for (let i = 0; i < seconds.length; i++) {
        const births = (count - active) * lambda;
        const changes = births + active * mu;
        seconds[i] = random.exponential() / changes;
        bps[i] = active * peakBps;
        active += random.uniform() * changes < births ? 1 : -1;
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
  },
  presets: [
    {
      name: 'Voice with silence detection',
      origin: 'Courcoubetis, Fouskas and Weber, section 3',
      parameters: { peak: '64 kb/s', meanOn: '352 ms', meanOff: '650 ms' },
    },
    {
      name: 'Videophone of 20 minisources',
      origin: 'Maglaris et al., as given by Courcoubetis, Fouskas and Weber',
      parameters: { peak: '945 kb/s', meanOn: '321 ms', meanOff: '1.273 s', group: 20 },
    },
  ],
  create: ({ peak, meanOn, meanOff, group }) =>
    onOffFluid({ peakBps: peak, startsPerSecond: 1 / meanOff, stopsPerSecond: 1 / meanOn }, group),
});
