import { expect, test } from 'vitest';
import { classesToDraw } from '../../../src-engine/generate/classes.ts';
import { Random } from '../../../src-engine/numerics/random.ts';
import { parseScenario } from '../../../src-engine/scenario/parse.ts';
import { binArrivals } from '../../../src-engine/simulation/arrivals/bins.ts';

const FARIMA = { model: 'farima', slot: 1, d: 0.3, marginal: { type: 'exponential', mean: 1 } };

function fractionsReported(trafficClass, slots) {
  const scenario = parseScenario({ link: { capacity: 1, buffer: 0 }, target: { loss: 0.5 }, classes: [trafficClass] });
  const fractions = [];
  const classes = classesToDraw(scenario, { progress: (fraction) => fractions.push(fraction) });
  binArrivals(classes, new Random(1), 1, slots).fill(new Float64Array(slots));
  return fractions;
}

test.each([0.3, 0])('F-ARIMA with d = %d reports on each source, and prepares it only once', (d) => {
  expect(fractionsReported({ source: { ...FARIMA, d }, count: 4 }, 5000)).toEqual([0, 0.25, 0.5, 0.75]);
});

test('paths in random phase that would outgrow the memory are refused', () => {
  expect(() => fractionsReported({ source: FARIMA, count: 1000, phase: 'random' }, 1e6)).toThrow(
    /^slots: would keep over 200,000,000 frames/,
  );
});
