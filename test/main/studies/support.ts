import { writeFileSync } from 'node:fs';
import path from 'node:path';

/** Loses often, so that a point takes few replications. */
export const BUSY_LINK = {
  name: 'Busy',
  link: { capacity: '300 kb/s', buffer: '10 kb' },
  target: { overflow: 1e-2 },
  classes: [
    { name: 'Voice', count: 10, source: { model: 'on-off', peak: '64 kb/s', meanOn: '352 ms', meanOff: '650 ms' } },
  ],
};

/** A fixed duration under a limit that is never reached, so that the clock has no say. */
export const FIFTY_POINTS = {
  name: 'Fifty',
  vary: [
    { field: 'link.buffer', from: '1 kb', to: '30 kb', points: 10, scale: 'log' },
    { field: 'classes[0].count', from: 8, to: 12, points: 5 },
  ],
  by: 'simulation',
  plot: ['overflow', 'loss'],
  simulation: { seed: 7, method: 'plain', duration: '200 s', maxTime: '1 h' },
};

export function writeJson(folder, name, json) {
  writeFileSync(path.join(folder, name), JSON.stringify(json));
  return path.join(folder, name);
}
