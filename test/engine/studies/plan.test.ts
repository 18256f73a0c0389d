import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planPoints } from '../../../src-engine/studies/plan.ts';
import { readStudy } from '../../../src-engine/studies/study.ts';
import { SATELLITE, TRUNK } from './support.ts';

const plan = (vary, rest = {}, document = TRUNK) => planPoints(readStudy({ vary, ...rest }, document));
const buffers = (values) => ({ field: 'link.buffer', values });

test('ranges are read in the units of their field', () => {
  const cells = plan([{ field: 'link.buffer', from: '1 cell', to: '100 cells', points: 3, scale: 'log' }]);
  expect(cells.map(({ scenario }) => scenario.link.buffer.value)).toEqual([424, 4240, 42_400]);
  const times = plan([{ field: 'link.buffer', from: '10 ms', to: '30 ms', points: 3 }]);
  expect(times[1].scenario.link.buffer).toEqual({ value: 0.02, dimension: 'time' });
});

test('a range of counts is whole, keeps its ends, and has no repeats', () => {
  const count = fc.integer({ min: 1, max: 500 });
  fc.assert(
    fc.property(
      count,
      count,
      fc.integer({ min: 2, max: 20 }),
      fc.constantFrom('linear', 'log'),
      (from, more, points, scale) => {
        const { values } = readStudy(
          { vary: [{ field: 'classes[0].count', from, to: from + more, points, scale }] },
          TRUNK,
        ).axes[0];
        expect([values[0], values.at(-1)]).toEqual([from, from + more]);
        expect(values.every((value, at) => Number.isInteger(value) && !(value <= values[at - 1]))).toBe(true);
      },
    ),
    { numRuns: 40 },
  );
});

test('fields in step move together, and the first parameter changes fastest', () => {
  const paired = { field: 'link.capacity', values: [45e6, 67e6], with: { 'link.buffer': ['57 ms', '9 ms'] } };
  const points = plan([paired, { field: 'classes[0].count', values: [5, 6] }]);
  expect(points.map(({ scenario: { link, classes } }) => [link.capacity, link.buffer.value, classes[0].count])).toEqual(
    [
      [45e6, 0.057, 5],
      [67e6, 0.009, 5],
      [45e6, 0.057, 6],
      [67e6, 0.009, 6],
    ],
  );
});

test("a point's seed depends on the study's seed and its own values alone", () => {
  const [few, many] = [plan([buffers(['2 kb'])]), plan([buffers([1000, 2000, 3000])])];
  expect(many[1].seed).toBe(few[0].seed);
  expect(new Set(many.map(({ seed }) => seed)).size).toBe(3);
  expect(plan([buffers(['2 kb'])], { simulation: { seed: 2 } })[0].seed).not.toBe(few[0].seed);
});

test('growth in sources rounds up, but not for a rounding error', () => {
  const points = plan([{ field: 'growth.sources', values: ['10%', 0.101, '-50%'] }]);
  expect(points.map(({ scenario }) => scenario.classes[0].count)).toEqual([110, 111, 50]);
  expect(plan([{ field: 'growth.sources', values: [0.5] }], {}, SATELLITE)[0].scenario.satellite.terminals).toBe(6);
});

test('a value may be valid only beside the other parameter', () => {
  const vary = [
    { field: 'satellite.scheduler', values: ['pooled', 'threshold'] },
    { field: 'satellite.threshold', values: [1, 2] },
  ];
  expect(plan(vary, {}, SATELLITE)).toHaveLength(4);
});

const hundred = { from: 1, to: 100, points: 100 };
const frames = [
  { field: 'satellite.slotsPerFrame', values: [20, 30] },
  { field: 'satellite.carriers', values: [2, 4] },
];

test.each([
  [[{ field: 'link.bufer', values: [1] }], {}, /^vary\[0\].field: .*link.buffer/],
  [[{ field: '__proto__.polluted', values: [1] }], {}, /has no field/],
  [[buffers(['1 kb', '-1 kb'])], {}, /^vary\[0\].values\[1\]: .*link.buffer must be at least 0/],
  [[buffers(['1 kb', 1000])], {}, /^vary\[0\].values\[1\]: repeats/],
  [[{ field: 'link.buffer', from: '1 kb', to: '5 ms' }], {}, /^vary\[0\].to: must be a size/],
  [[{ field: 'link.buffer', from: 0, to: 5, scale: 'log' }], {}, /^vary\[0\].from: must be above 0/],
  [[{ ...buffers([1, 2]), with: { 'link.capacity': [1] } }], {}, /one entry for each/],
  [[buffers([1]), buffers([2])], {}, /varied twice/],
  [[{ field: 'growth.rates', values: ['-100%'] }], {}, /above -100%/],
  [
    [
      { field: 'link.buffer', ...hundred },
      { field: 'link.capacity', ...hundred },
    ],
    {},
    /10,000 points.*limit is 2,500/,
  ],
  [[buffers([1])], { plot: ['meanDelay'] }, /^plot: analysis doesn't give meanDelay/],
  [[buffers([1])], { methods: ['best'] }, /^methods: no rule/],
  [frames, {}, /slotsPerFrame = 30 and satellite.carriers = 4, satellite.carriers/, SATELLITE],
  [frames, { by: 'analysis' }, /^by: must be simulation/, SATELLITE],
])('refuses %j %j', (vary, rest, message, document = TRUNK) => {
  expect(() => plan(vary, rest, document)).toThrow(message);
});
