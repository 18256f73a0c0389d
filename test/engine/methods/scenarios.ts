import { expect } from 'vitest';
import { analysisTasks } from '../../../src-engine/analysis/tasks.ts';
import { buildMultiplex } from '../../../src-engine/scenario/multiplex.ts';
import { scenarioOf } from '../links.ts';

export const linkOf = (...scenario) => buildMultiplex(scenarioOf(...scenario));

export function run(task, scenario, options = {}, series = undefined) {
  const context = { series: () => series, progress() {} };
  return analysisTasks[task]({ scenario, options: { effort: 'full', ...options } }, context);
}

export const analyze = (...scenario) => run('analyze', scenarioOf(...scenario));

export const answerOf = (key, ...scenario) => run('analyze', scenarioOf(...scenario), { methods: [key] }).methods[key];

export function expectWithin(value, expected, share) {
  if (value !== expected) expect(Math.abs(value / expected - 1), `${value} for ${expected}`).toBeLessThan(share);
}
