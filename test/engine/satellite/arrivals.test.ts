import { expect, test } from 'vitest';
import { Random } from '../../../src-engine/numerics/random.ts';
import { Arrivals } from '../../../src-engine/satellite/arrivals.ts';
import { buildTerminalClasses, cellsPerFrame, terminalLoad } from '../../../src-engine/satellite/load.ts';
import { noSeries } from '../../../src-engine/tasks.ts';
import { network } from './scenarios.ts';

/** The arrival times of each terminal's data cells. */
function draw(classes, terminals, frames) {
  const scenario = network(
    { terminals },
    classes.map((entry) => ({ kind: 'data', ...entry })),
  );
  const arrivals = new Arrivals(buildTerminalClasses(scenario, noSeries), scenario.satellite, frames, new Random(1));
  const times = Array.from({ length: terminals }, () => []);
  for (let frame = 0; frame < frames; frame++) {
    const { data } = arrivals.nextFrame();
    for (let row = 0; row < data.length; row++) times[data.terminal[row]].push(data.value[row]);
  }
  return { times, load: cellsPerFrame(terminalLoad(scenario, noSeries)) };
}

const video = { model: 'ar1', slot: 1.7, mean: 130, std: 20, correlation: 0.5 };

test.each([
  ['a fluid', { count: 3, source: { model: 'on-off', peak: 250, meanOn: 0.4, meanOff: 0.6 } }, 3],
  ['slots', { count: 2, source: video }, 2.6],
  ['slots in bursts', { source: video, emission: 'burst' }, 1.3],
  ['slots at random phases', { count: 3, source: video, phase: 'random' }, 3.9],
  ['packets padded to three cells', { source: { model: 'poisson', packet: 210, rate: 2 } }, 6],
])('%s bring the cells that the load says', (_name, traffic, cells) => {
  const { times, load } = draw([traffic], 100, 400);
  expect(load).toBeCloseTo(cells, 9);
  expect(times.flat().length / (100 * 400 * cells)).toBeCloseTo(1, 1.7);
});

test('a constant rate gives evenly spaced cells, at its own phase in each terminal', () => {
  const { times } = draw([{ source: { model: 'constant', rate: 40 } }], 2, 300);
  for (const cells of times) {
    expect(cells).toHaveLength(120);
    cells.forEach((time, index) => expect(time - cells[0]).toBeCloseTo(2.5 * index, 9));
  }
  expect(times[0][0]).not.toBe(times[1][0]);
});

test('aligned bursts come together at all terminals, and random ones do not', () => {
  const instants = (phase) => new Set(draw([{ source: video, emission: 'burst', phase }], 5, 170).times.flat()).size;
  expect(instants('aligned')).toBeLessThanOrEqual(100);
  expect(instants('random')).toBeGreaterThan(400);
});

test('data classes share one queue, in order of arrival', () => {
  const { times } = draw([{ source: { model: 'constant', rate: 330 } }, { source: video }], 3, 200);
  for (const cells of times) expect(cells).toEqual(cells.toSorted((a, b) => a - b));
});
