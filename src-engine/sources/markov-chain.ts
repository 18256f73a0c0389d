import { logMeanExp } from '../numerics/log-sum.ts';
import type { Random } from '../numerics/random.ts';
import { AliasTable } from '../numerics/sampling.ts';
import { size } from '../scenario/fields.ts';
import { list, slotField } from './fields.ts';
import { wholeSlots } from './frames.ts';
import type { SlotStream } from './generator.ts';
import { overFiniteHorizon, slottedChain } from './markov/additive.ts';
import { checkPerState, checkTransition, exactTransition, transitionField } from './markov/fields.ts';
import { defineModel } from './model.ts';

const MAX_STATES = 200;

function chainStream(transition: number[][], states: Int32Array, bits: number[], random: Random): SlotStream {
  const moves = transition.map((row) => new AliasTable(row));
  return {
    fill(totals, emptyFrames) {
      for (let slot = 0; slot < totals.length; slot++) {
        let total = 0;
        for (let i = 0; i < states.length; i++) {
          states[i] = moves[states[i]].sample(random);
          total += bits[states[i]];
          if (emptyFrames && bits[states[i]] === 0) emptyFrames[slot]++;
        }
        totals[slot] = total;
      }
    },
  };
}

const sizes = { title: 'Frame sizes', description: 'The size sent in a slot, in each state.' };

export const markovChain = defineModel({
  name: 'markov-chain',
  title: 'Markov chain of frames',
  summary: 'A chain that moves once a slot, and sends the frame size of its state.',
  parameters: {
    slot: slotField,
    transition: transitionField(MAX_STATES),
    sizes: list(size(sizes, { atLeast: 0 }), sizes, 'states', 1, MAX_STATES),
  },
  check({ transition, sizes }, refuse) {
    checkTransition(transition, refuse);
    checkPerState('sizes', sizes, transition.length, refuse);
  },
  presets: [
    {
      name: 'Video at three levels of activity',
      origin: 'An illustration',
      parameters: {
        slot: '40 ms',
        transition: [
          [0.95, 0.05, 0],
          [0.05, 0.92, 0.03],
          [0, 0.1, 0.9],
        ],
        sizes: ['4 kB', '10 kB', '25 kB'],
      },
    },
  ],
  create({ slot: slotSeconds, sizes: bits, transition: rows }) {
    const transition = exactTransition(rows);
    const chain = slottedChain(transition, bits);
    const gains = (s: number) => bits.map((stateBits) => s * stateBits);
    return {
      meanBps: chain.mean / slotSeconds,
      peakBps: Math.max(...bits) / slotSeconds,
      rateVariance: chain.variance / slotSeconds ** 2,
      gamma: chain.varianceRate / slotSeconds,
      effectiveBandwidth: (theta) => chain.growthRate(gains(theta)) / (theta * slotSeconds),
      workLogMgf: overFiniteHorizon(chain, (s: number, seconds: number) =>
        chain.logMgf(gains(s), wholeSlots(seconds, slotSeconds)),
      ),
      rateLogMgf: (s) => logMeanExp(s / slotSeconds, bits, chain.stationary),
      workVariance: overFiniteHorizon(chain, (seconds: number) =>
        chain.totalVariance(wholeSlots(seconds, slotSeconds)),
      ),
      memorySeconds: Math.max(1, chain.memory) * slotSeconds,
      form: { kind: 'markov-slots', slotSeconds, transition, bits },
      generator: {
        level: 'slotted',
        slotSeconds,
        start(count, random) {
          const first = new AliasTable(chain.stationary);
          const states = Int32Array.from({ length: count }, () => first.sample(random));
          return chainStream(transition, states, bits, random);
        },
      },
    };
  },
});
