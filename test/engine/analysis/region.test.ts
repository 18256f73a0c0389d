import { expect, test } from 'vitest';
import { regionFigure } from '../../../src-shared/figures/region.ts';
import { scenarioOf, videophone, voice } from '../links.ts';
import { answerOf, run } from '../methods/scenarios.ts';

const wide = { ...voice, peak: 160_000 };
const regionOf = (classes, capacity, methods) =>
  run('region', scenarioOf(classes, capacity, 5e4, { overflow: 1e-3 }), { across: 0, up: 1, methods });

test('peak allocation gives a straight boundary, in what the held classes leave', () => {
  const region = regionOf(
    [
      [1, wide],
      [1, voice],
      [1, { model: 'constant', rate: 3e5 }],
    ],
    1e6,
    ['peak'],
  );
  expect(region.boundaries.peak.map(({ up }) => up)).toEqual([10, 8, 5, 3, 0]);
  expect(regionFigure(region).series.map(({ label }) => label)).toEqual(['Peak', 'This scenario']);
});

test('each point of the exact boundary meets the target, and one more source misses it', () => {
  const { exact } = regionOf(
    [
      [1, wide],
      [1, voice],
    ],
    5e5,
    ['exact'],
  ).boundaries;
  expect(exact.length).toBeGreaterThan(2);
  for (const { across, up } of exact) {
    const overflowAt = (count) =>
      answerOf(
        'exact',
        [
          [across, wide],
          [count, voice],
        ],
        5e5,
        5e4,
      ).estimate;
    expect(overflowAt(up)).toBeLessThanOrEqual(1e-3);
    expect(overflowAt(up + 1)).toBeGreaterThan(1e-3);
  }
});

test('a rule that declines either class has no boundary, and the figure says that nothing is exact', () => {
  const region = regionOf(
    [
      [1, videophone],
      [0, voice],
    ],
    3e7,
    ['peak', 'gaussian', 'exact', 'qna'],
  );
  expect(Object.keys(region.boundaries)).toEqual(['gaussian']);
  expect(regionFigure(region).caption).toMatch(/No exact solver/);
});
