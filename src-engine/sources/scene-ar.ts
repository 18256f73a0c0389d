import { decline } from '../declined.ts';
import { logAdd, logMeanExp } from '../numerics/log-sum.ts';
import { logReturnWeight, risingRoot } from '../numerics/perron.ts';
import type { Random } from '../numerics/random.ts';
import { AliasTable } from '../numerics/sampling.ts';
import { sum } from '../numerics/vectors.ts';
import { number, rate } from '../scenario/fields.ts';
import { list, slotField } from './fields.ts';
import { geometricSumVariance, wholeSlots } from './frames.ts';
import { cuttingCaveats, liftByCutting, NO_GAUSSIAN_PEAK } from './gaussian/source.ts';
import type { SlotStream } from './generator.ts';
import { slottedChain } from './markov/additive.ts';
import { checkStateCount, checkTransition, exactTransition, transitionField } from './markov/fields.ts';
import { defineModel } from './model.ts';

const MAX_SCENES = 32;

interface Scene {
  meanBits: number;
  stdBits: number;
  correlation: number;
  /** The stationary probability. */
  share: number;
  /** The chance of lasting another slot. */
  stay: number;
}

function sceneStream(scenes: Scene[], transition: number[][], count: number, random: Random): SlotStream {
  const first = new AliasTable(scenes.map(({ share }) => share));
  const moves = transition.map((row) => new AliasTable(row));
  const states = Int32Array.from({ length: count }, () => first.sample(random));
  const scores = Float64Array.from(states, () => random.normal());
  return {
    fill(totals, emptyFrames) {
      totals.fill(0);
      for (let slot = 0; slot < totals.length; slot++) {
        for (let i = 0; i < count; i++) {
          const state = moves[states[i]].sample(random);
          const { meanBits, stdBits, correlation } = scenes[state];
          const kept = state === states[i] ? correlation : 0;
          states[i] = state;
          scores[i] = kept * scores[i] + Math.sqrt(1 - kept * kept) * random.normal();
          const bits = meanBits + stdBits * scores[i];
          if (bits > 0) totals[slot] += bits;
          else if (emptyFrames) emptyFrames[slot]++;
        }
      }
    },
  };
}

/** The growth of ln E e^{θ·work} in a slot, in a scene that never ends. */
const sceneGrowth = ({ meanBits, stdBits, correlation: a }: Scene, theta: number) =>
  theta * meanBits + ((theta * stdBits) ** 2 * (1 + a)) / (2 * (1 - a));

/** ln Σ stay^{n−1} E e^{θ·work − λn} over a scene's length n. Once aⁿ is spent, the terms are geometric. */
function logSceneWeight(scene: Scene, theta: number, lambda: number): number {
  const { stdBits, correlation: a, stay } = scene;
  const gain = sceneGrowth(scene, theta) - lambda;
  const logRatio = gain + Math.log(stay);
  if (logRatio >= 0) return Infinity;
  const startUp = (a * (theta * stdBits) ** 2) / (1 - a) ** 2;
  let total = -Infinity;
  let term = gain - startUp;
  for (let left = startUp * a; left > 1e-15 && term + left > total - 50; left *= a, term += logRatio) {
    total = logAdd(total, term + left);
  }
  return logAdd(total, term - Math.log(-Math.expm1(logRatio)));
}

/** Scene changes are renewals, so λ is where the scenes' weights times the moves between them have spectral radius 1. */
function growthRate(scenes: Scene[], transition: number[][], theta: number): number {
  const surplus = (lambda: number) => {
    const weights = scenes.map((scene) => logSceneWeight(scene, theta, lambda));
    if (weights.includes(Infinity)) return -Infinity;
    return -logReturnWeight(
      transition.map((row, i) => Float64Array.from(row.with(i, 0), (p) => Math.log(p) + weights[i])),
    );
  };
  const low = theta * sum(scenes.map(({ share, meanBits }) => share * meanBits));
  return risingRoot(surplus, low, Math.max(...scenes.map((scene) => sceneGrowth(scene, theta))));
}

const means = { title: 'Mean rates', description: 'The average rate in each kind of scene.' };
const stds = { title: 'Standard deviations', description: 'The spread of the rate in each kind of scene.' };
const correlations = { title: 'Correlations', description: 'Between neighbouring slots of one scene.' };

export const sceneAr = defineModel({
  name: 'scene-ar',
  title: 'AR with scenes',
  summary: 'A Markov chain of scenes, each an AR(1) rate that starts afresh when the scene changes.',
  parameters: {
    slot: slotField,
    transition: transitionField(MAX_SCENES),
    means: list(rate(means), means, 'states', 2, MAX_SCENES),
    stds: list(rate(stds), stds, 'states', 2, MAX_SCENES),
    correlations: list(number(correlations, { atLeast: 0, atMost: 0.999 }), correlations, 'states', 2, MAX_SCENES),
  },
  check({ transition, ...lists }, refuse) {
    checkTransition(transition, refuse);
    for (const field of ['means', 'stds', 'correlations'] as const) {
      checkStateCount(field, lists[field], transition.length, refuse);
    }
  },
  presets: [
    {
      name: 'Video with calm and busy scenes',
      origin: 'An illustration',
      parameters: {
        slot: '40 ms',
        transition: [
          [0.98, 0.02],
          [0.05, 0.95],
        ],
        means: ['3 Mb/s', '7 Mb/s'],
        stds: ['600 kb/s', '1.5 Mb/s'],
        correlations: [0.9, 0.7],
      },
    },
  ],
  create({ slot: slotSeconds, transition: rows, means, stds, correlations }) {
    const transition = exactTransition(rows);
    const meanBits = means.map((bps) => bps * slotSeconds);
    const chain = slottedChain(transition, meanBits);
    const scenes = transition.map((row, i) => ({
      meanBits: meanBits[i],
      stdBits: stds[i] * slotSeconds,
      correlation: correlations[i],
      share: chain.stationary[i],
      stay: row[i],
    }));
    /** Within scenes, the correlation at lag k is that of the AR(1), times the chance that the scene has lasted. */
    const withinScenes = (factor: (decay: number) => number) =>
      sum(scenes.map(({ share, stdBits, correlation, stay }) => share * stdBits ** 2 * factor(correlation * stay)));
    const lift = sum(scenes.map((scene) => scene.share * liftByCutting(scene.meanBits, scene.stdBits)));
    return {
      meanBps: chain.mean / slotSeconds,
      peakBps: NO_GAUSSIAN_PEAK,
      rateVariance: (chain.variance + withinScenes(() => 1)) / slotSeconds ** 2,
      gamma: (chain.varianceRate + withinScenes((decay) => (1 + decay) / (1 - decay))) / slotSeconds,
      effectiveBandwidth: (theta) => growthRate(scenes, transition, theta) / (theta * slotSeconds),
      workLogMgf: decline('mixes Gaussian scenes, whose exponential moments over a finite time are not solved'),
      rateLogMgf: (s) =>
        logMeanExp(
          s,
          means.map((bps, i) => bps + (s * stds[i] ** 2) / 2),
          chain.stationary,
        ),
      workVariance(seconds) {
        const slots = wholeSlots(seconds, slotSeconds);
        return chain.totalVariance(slots) + withinScenes((decay) => geometricSumVariance(decay, slots));
      },
      memorySeconds:
        slotSeconds * Math.max(chain.memory, ...scenes.map((each) => 1 / (1 - each.correlation * each.stay))),
      caveats: cuttingCaveats(lift / chain.mean),
      generator: {
        level: 'slotted',
        slotSeconds,
        start: (count, random) => sceneStream(scenes, transition, count, random),
      },
    };
  },
});
