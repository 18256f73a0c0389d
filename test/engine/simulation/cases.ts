import { sum } from '../../../src-engine/numerics/vectors.ts';
import { parseLinkScenario } from '../../../src-engine/scenario/parse.ts';
import { simulate } from '../../../src-engine/simulation/simulate.ts';
import { simulationTasks } from '../../../src-engine/simulation/tasks.ts';
import { inlineWorkers } from '../../../src-engine/tasks.ts';
import { solved, voice } from '../links.ts';

export const OPTIONS = { seed: 1, precision: 0.1, maxSeconds: Infinity, method: 'plain' };

export const link = (capacity, buffer, classes, target = { overflow: 1e-3 }) =>
  parseLinkScenario({ link: { capacity, buffer }, target, classes });

export const trunk = (count, capacity, buffer, target?) => link(capacity, buffer, [{ count, source: voice }], target);

export const run = (scenario, options = {}, series?) =>
  simulate(scenario, { ...OPTIONS, ...options }, inlineWorkers(simulationTasks, series));

/** The loss of the M/D/1 queue that holds `places` packets, from its chain at departures. */
export function md1Loss(load, places) {
  const arrivals = [Math.exp(-load)];
  for (let k = 1; k < places; k++) arrivals.push((arrivals[k - 1] * load) / k);
  const weights = [1];
  for (let n = 0; n < places - 1; n++) {
    let rest = weights[n] - weights[0] * arrivals[n];
    for (let i = 1; i <= n; i++) rest -= weights[i] * arrivals[n - i + 1];
    weights.push(rest / arrivals[0]);
  }
  return 1 - 1 / (1 / weights.reduce((a, b) => a + b) + load);
}

const fluidCase = (name, scenario, options = {}) => ({
  name,
  scenario,
  options,
  truth: solved(scenario, 'overflow'),
});

/** Links with known answers, for the coverage of intervals. */
export const COVERAGE_CASES = [
  fluidCase('light load', trunk(10, 450_000, 5000), { precision: 0.2 }),
  fluidCase('load 0.95', trunk(1, 23_666, 300_000), { precision: 0.2 }),
  fluidCase('a few events', trunk(10, 290_000, 300_000), { durationSeconds: 20_000 }),
  fluidCase('mostly no event', trunk(10, 290_000, 400_000), { durationSeconds: 20_000 }),
  {
    name: 'packets at load 0.95',
    scenario: link(1000, 30_000, [{ source: { model: 'poisson', packet: 1000, rate: 0.95 } }], { loss: 1e-3 }),
    options: {},
    truth: md1Loss(0.95, 30),
  },
  fluidCase('1e-9, by rare events', trunk(10, 400_000, 210_000), { method: 'auto', precision: 0.2, skipCurve: true }),
];

/** The share of seeds whose interval holds the truth. */
export async function coverage({ scenario, options, truth }, seeds, workers = inlineWorkers(simulationTasks)) {
  // Each worker takes whole runs, which keeps them all busy.
  const lanes = Array.from({ length: workers.count }, async (_, lane) => {
    let covered = 0;
    for (let seed = 1 + lane; seed <= seeds; seed += workers.count) {
      const result = await simulate(scenario, { ...OPTIONS, ...options, seed }, { ...workers, count: 1 });
      const { low, high } = result[result.target.measure];
      if (low <= truth && truth <= high) covered++;
    }
    return covered;
  });
  return sum(await Promise.all(lanes)) / seeds;
}
