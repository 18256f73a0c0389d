import { planPoints } from '../../../src-engine/studies/plan.ts';
import { runPoints } from '../../../src-engine/studies/run-points.ts';
import { readStudy } from '../../../src-engine/studies/study.ts';
import { pointTasks } from '../../../src-engine/studies/tasks.ts';
import { inlineWorkers } from '../../../src-engine/tasks.ts';

const voice = { model: 'on-off', peak: '64 kb/s', meanOn: '352 ms', meanOff: '650 ms' };

export const TRUNK = {
  link: { capacity: '2.6 Mb/s', buffer: '1 Mb' },
  target: { overflow: 1e-6 },
  classes: [{ name: 'Voice', count: 100, source: voice }],
};

/** Courcoubetis et al., section 4: one source with λ = 2.5 and μ = 1 a second, and a peak of 1 kb/s. */
export const LONE_SOURCE = {
  link: { capacity: 850, buffer: 500 },
  target: { overflow: 0.01 },
  classes: [{ source: { model: 'on-off', peak: 1000, meanOn: 1, meanOff: 0.4 } }],
};

/** Their G(B), from bits and bits a second. */
export function loneOverflow(capacityBps, bufferBits, peakBps = 1000) {
  const [lambda, c, b] = [2.5, capacityBps / peakBps, bufferBits / peakBps];
  return (lambda / ((1 + lambda) * c)) * Math.exp((-(1 + lambda - lambda / c) * b) / (1 - c));
}

export const SATELLITE = {
  satellite: {
    slotsPerFrame: 20,
    carriers: 1,
    cell: '48 B',
    frame: '24 ms',
    roundTrip: '270 ms',
    terminals: 4,
    scheduler: 'pooled',
    requests: 'pre-assigned',
  },
  target: { loss: 0.01 },
  classes: [{ kind: 'real-time', source: { model: 'poisson', packet: '48 B', rate: 100 } }],
};

export async function sweep(definition, document) {
  const study = readStudy(definition, document);
  const points = [];
  const listener = { keep: (point) => points.push(point), progress() {} };
  await runPoints(planPoints(study), study.settings, inlineWorkers(pointTasks), listener);
  return { study, points };
}

export const reading = ({ readings }, quantity, method) =>
  readings.find((one) => one.quantity === quantity && one.method === method);
