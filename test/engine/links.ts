// Shared with the benchmarks, so it can't import vitest.
import { exact } from '../../src-engine/methods/exact.ts';
import { buildClasses, targetOf } from '../../src-engine/scenario/multiplex.ts';
import { parseLinkScenario } from '../../src-engine/scenario/parse.ts';

export const voice = { model: 'on-off', peak: 64_000, meanOn: 0.352, meanOff: 0.65 };
export const minisource = { model: 'on-off', peak: 945_000, meanOn: 0.321, meanOff: 1.273 };
export const videophone = { model: 'ar1', slot: 1 / 30, mean: 3.9e6, std: 1.735e6, correlation: 0.8781 };
export const lan = { model: 'fgn', slot: 1, mean: 1e7, std: 2e6, hurst: 0.8 };
export const conference = {
  model: 'dar1',
  slot: 0.04,
  unit: '64 B',
  correlation: 0.9846,
  marginal: { type: 'negative-binomial', mean: 130.3, variance: 5536.9, peak: 630 },
};
export const recording = { model: 'trace', file: 'recording' };

/** `classes` are [count, source, further fields]. */
export function scenarioOf(classes, capacity, buffer, target = { overflow: 1e-6 }) {
  return parseLinkScenario({
    link: { capacity, buffer },
    target,
    classes: classes.map(([count, source, rest]) => ({ count, source, ...rest })),
  });
}

/** By the exact solver for Markov fluids, which shares no queue with the simulators. */
export function solved(scenario, measure = targetOf(scenario).measure, bufferBits = scenario.link.buffer.value) {
  const classes = buildClasses(scenario).filter(({ count }) => count > 0);
  const rule = exact.rule(classes, { ...targetOf(scenario), measure });
  return Math.exp(rule.logProbability(scenario.link.capacity, bufferBits));
}
