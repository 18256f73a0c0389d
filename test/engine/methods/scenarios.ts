import { expect } from 'vitest';
import { analysisTasks } from '../../../src-engine/analysis/tasks.ts';
import { buildMultiplex } from '../../../src-engine/scenario/multiplex.ts';
import { parseLinkScenario } from '../../../src-engine/scenario/parse.ts';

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

export const linkOf = (...scenario) => buildMultiplex(scenarioOf(...scenario));

export function run(task, scenario, options = {}, series = undefined) {
  const context = { series: () => series, progress() {} };
  return analysisTasks[task]({ scenario, options: { effort: 'full', ...options } }, context);
}

export const answerOf = (key, ...scenario) => run('analyze', scenarioOf(...scenario), { methods: [key] }).methods[key];

export function expectWithin(value, expected, share) {
  if (value !== expected) expect(Math.abs(value / expected - 1), `${value} for ${expected}`).toBeLessThan(share);
}
