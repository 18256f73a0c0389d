import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { simulateSatellite } from '../../../src-engine/satellite/simulate.ts';
import { satelliteTasks } from '../../../src-engine/satellite/tasks.ts';
import { inlineWorkers } from '../../../src-engine/tasks.ts';

/** A frame of one second and a cell of 100 bits, so that rates read as cells a frame. */
export function network(satellite, classes, target = {}) {
  return parseScenario({
    target: { loss: 1e-3, ...target },
    classes,
    satellite: {
      slotsPerFrame: 16,
      carriers: 2,
      cell: 100,
      frame: 1,
      roundTrip: 2.5,
      terminals: 20,
      scheduler: 'pooled',
      requests: 'pre-assigned',
      ...satellite,
    },
  });
}

export const poisson = (kind, cellsPerFrame) => ({
  kind,
  source: { model: 'poisson', packet: 100, rate: cellsPerFrame },
});

export const workers = inlineWorkers(satelliteTasks);
export const options = { seed: 1, precision: 0.05, maxSeconds: 1e6 };

export function simulate(scenario, frames = 20_000, seed = 1) {
  return simulateSatellite(scenario, { ...options, seed, durationSeconds: frames }, workers);
}

/** The share of Poisson cells that lie beyond `limit` in their frame. */
export function poissonLoss(mean, limit) {
  let [probability, kept, below] = [Math.exp(-mean), 0, 0];
  for (let cells = 0; cells < limit; cells++) {
    kept += cells * probability;
    below += probability;
    probability *= mean / (cells + 1);
  }
  return 1 - (kept + limit * (1 - below)) / mean;
}
