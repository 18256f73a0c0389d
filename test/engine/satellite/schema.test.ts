import { expect, test } from 'vitest';
import { frameShapeOf } from '../../../src-engine/satellite/frame.ts';
import { network, poisson, simulate } from './scenarios.ts';

const data = [poisson('data', 0.1)];

test.each([
  [{ carriers: 3 }, /^satellite.carriers: 16 slots don't divide evenly among 3 carriers.*15 or 18/],
  [{ carriers: 32 }, /^satellite.carriers: must be at most the 16 slots/],
  [{ carriers: 0 }, /^satellite.carriers: must be at least 1, not 0$/],
  [{ scheduler: 'threshold' }, /^satellite.threshold: is missing/],
  [{ requests: 'piggyback', freeAssignment: false }, /^satellite.freeAssignment: must be on/],
  [{ requestSize: 80 }, /^satellite.requestSize: makes the requests take 16 slots/],
  [{ roundTrip: 270, frame: '24 ms' }, /^satellite.roundTrip: may last at most 1000 frames/],
])('refuses %j by the name of the field', (satellite, message) => {
  expect(() => network(satellite, data)).toThrow(message);
});

test('refuses at once a load too large to simulate', async () => {
  await expect(simulate(network({}, [poisson('data', 1e6)]))).rejects.toThrow(/^satellite.terminals: offer/);
});

test('a grant is used in the first frame that starts after it is back', () => {
  const lag = (frame) => frameShapeOf(network({ roundTrip: '270 ms', frame }, data).satellite).grantLagFrames;
  expect([lag('24 ms'), lag('30 ms'), lag('1 s')]).toEqual([12, 9, 1]);
});
