import { logMeanExp } from '../numerics/log-sum.ts';
import { rate } from '../scenario/fields.ts';
import { list } from './fields.ts';
import { continuousChain, overFiniteHorizon } from './markov/additive.ts';
import { checkGenerator, checkPerState, exactGenerator, generatorField, MAX_STATES } from './markov/fields.ts';
import { populationStream } from './markov/population.ts';
import { defineModel } from './model.ts';
import type { Source } from './source.ts';

export function markovFluidSource(rows: number[][], bps: number[]): Source {
  const generator = exactGenerator(rows);
  const chain = continuousChain(generator, bps);
  const gains = (s: number) => bps.map((stateBps) => s * stateBps);
  return {
    meanBps: chain.mean,
    peakBps: Math.max(...bps),
    rateVariance: chain.variance,
    gamma: chain.varianceRate,
    effectiveBandwidth: (theta) => chain.growthRate(gains(theta)) / theta,
    workLogMgf: overFiniteHorizon(chain, (s: number, seconds: number) => chain.logMgf(gains(s), seconds)),
    rateLogMgf: (s) => logMeanExp(s, bps, chain.stationary),
    workVariance: overFiniteHorizon(chain, chain.totalVariance),
    memorySeconds: chain.memory,
    form: { kind: 'markov-fluid', generator, bps, copies: 1 },
    generator: {
      level: 'fluid',
      start: (count, random) => populationStream(generator, chain.stationary, bps, count, random),
    },
  };
}

const rates = { title: 'Rates', description: 'The rate sent in each state.' };

export const markovFluid = defineModel({
  name: 'markov-fluid',
  title: 'Markov fluid',
  summary: 'A fluid whose rate is set by the state of a continuous-time Markov chain.',
  parameters: { generator: generatorField, rates: list(rate(rates, { atLeast: 0 }), rates, 'states', 1, MAX_STATES) },
  check({ generator, rates }, refuse) {
    checkGenerator(generator, refuse);
    checkPerState('rates', rates, generator.length, refuse);
  },
  presets: [
    {
      name: 'Idle, browsing and downloading',
      origin: 'An illustration',
      parameters: {
        generator: [
          [-0.5, 0.5, 0],
          [1, -1.2, 0.2],
          [0, 1, -1],
        ],
        rates: [0, '200 kb/s', '1 Mb/s'],
      },
    },
  ],
  create: ({ generator, rates }) => markovFluidSource(generator, rates),
});
