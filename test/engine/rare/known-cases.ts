import { findRoot } from '../../../src-engine/numerics/roots.ts';
import { minisource, scenarioOf, solved, voice } from '../links.ts';

const poisson = { model: 'poisson', packet: '1500 B', rate: 800 };
export const frames = { slot: 1, unit: '1 b' };

export function tes(width, more = {}) {
  const innovation = [{ from: -width / 2, to: width / 2, weight: 1 }];
  return { model: 'tes', ...frames, marginal: { type: 'exponential', mean: 1 }, innovation, ...more };
}

export const link = (capacity, buffer, classes, target = { overflow: 1e-9 }) =>
  scenarioOf(classes, capacity, buffer, target);

export const measureOf = (scenario) => Object.keys(scenario.target)[0];

/** The D/M/1 queue: independent exponential slots of mean 1. */
function exponentialOverflow(capacity, buffer) {
  const theta = findRoot((x) => -Math.log1p(-x) / x - capacity, 1e-6, 1 - 1e-12);
  return (1 - theta) * Math.exp(-theta * buffer);
}

const fluid = (name, scenario) => ({ name, scenario, truth: solved(scenario) });
const loss = { loss: 1e-9 };
const dar = {
  model: 'dar1',
  ...frames,
  correlation: 0.8,
  marginal: { type: 'discrete', values: [1, 2, 6], weights: [0.6, 0.3, 0.1] },
};

/** Rare events whose probability is known by other means. */
export const knownCases = [
  fluid('one voice source', link(58_000, 40_000, [[1, voice]])),
  fluid('10 voice sources', link(400_000, 250_000, [[10, voice]])),
  fluid('100 voice sources, loss', link(3.9e6, 10_000, [[100, voice]], loss)),
  fluid('100 voice sources, no buffer', link(4.2e6, 0, [[100, voice]])),
  fluid('100 voice sources, far too generous', link(4.7e6, 100_000, [[100, voice]])),
  fluid('1,000 voice sources', link(28e6, 50_000, [[1000, voice]])),
  fluid('voice at a multiple of its peak, loss', link(7 * 64_000, 100_000, [[10, voice]], loss)),
  // The spectral solution of the full chain, in 80-digit arithmetic.
  {
    name: 'voice and video, loss',
    scenario: link(
      2.5e6,
      1.8e6,
      [
        [5, voice],
        [4, minisource],
      ],
      loss,
    ),
    truth: 8.01159318988e-9,
  },
  // The queue's own Markov chain.
  { name: 'DAR(1)', scenario: link(10, 250, [[3, dar]]), truth: 3.20396888684e-9 },
  // The embedded Markov chain of M/D/1/K.
  { name: 'Poisson packets, loss', scenario: link(12e6, 540_000, [[1, poisson]], loss), truth: 1.01344322036e-9 },
  { name: 'independent TES', scenario: link(2, 24, [[1, tes(1)]]), truth: exponentialOverflow(2, 24) },
];
