import { afterEach, expect, test, vi } from 'vitest';
import { growthLimits } from '../../../src-engine/studies/growth.ts';
import { LONE_SOURCE, loneOverflow, reading, SATELLITE, sweep, TRUNK } from './support.ts';

const NO_HURRY = { maxTime: '1 h', method: 'plain' };
afterEach(() => vi.restoreAllMocks());

test("capacities are those recomputed from Courcoubetis et al.'s voice source", async () => {
  const vary = [{ field: 'link.buffer', values: ['100 kb', '1 Mb'] }];
  const { points } = await sweep({ vary, plot: ['capacity'], methods: ['e-star', 'e-dagger', 'exact'] }, TRUNK);
  expect(points.map(({ readings }) => readings.map(({ value }) => Math.round(value / 1000)))).toEqual([
    [5193, 4735, 3198],
    [2543, 2558, 2517],
  ]);
});

test('the audit of E* is their closed form G(B)', async () => {
  const vary = [{ field: 'link.buffer', from: 2000, to: 20_000, points: 3, scale: 'log' }];
  const { points } = await sweep({ vary, plot: ['audit'], methods: ['e-star'] }, LONE_SOURCE);
  for (const point of points) {
    const [bits] = point.at;
    const eStar = 1000 * (2.5 / 3.5 + (Math.log(100) * 2.5) / (bits / 1000) / 3.5 ** 3);
    expect(reading(point, 'audit', 'e-star').value / loneOverflow(eStar, bits)).toBeCloseTo(1, 6);
  }
});

test('growth in rates is a larger source, and the limit brackets the closed form', async () => {
  const roomy = { ...LONE_SOURCE, link: { capacity: 850, buffer: 2000 } };
  const vary = [{ field: 'growth.rates', from: 0, to: '15%', points: 16 }];
  const { study, points } = await sweep({ vary, plot: ['capacity'], methods: ['exact'] }, roomy);
  const grownOverflow = (growth, capacity = 850) => loneOverflow(capacity, 2000, 1000 * (1 + growth));
  expect(reading(points[10], 'overflow', 'exact').value / grownOverflow(0.1)).toBeCloseTo(1, 6);
  expect(grownOverflow(0.1, reading(points[10], 'capacity', 'exact').value)).toBeCloseTo(0.01, 6);

  const [{ holdsAt, missesAt }] = growthLimits(study, points);
  expect(missesAt - holdsAt).toBeCloseTo(0.01, 9);
  expect(grownOverflow(holdsAt)).toBeLessThan(0.01);
  expect(grownOverflow(missesAt)).toBeGreaterThan(0.01);
});

test("under growth in rates, a warning's figures lead back to the user's own link", async () => {
  const { points } = await sweep({ vary: [{ field: 'growth.rates', values: ['100%'] }], methods: ['exact'] }, TRUNK);
  expect(points[0].warnings).toContainEqual(expect.stringMatching(/overloaded.* 1\.3 Mb\/s\..* multiply .* by 2\.$/));
});

test('simulated points agree with the closed form', async () => {
  const vary = [{ field: 'link.buffer', values: [100, 500] }];
  const { points } = await sweep({ vary, by: 'simulation', simulation: { ...NO_HURRY, duration: 2e5 } }, LONE_SOURCE);
  for (const point of points) {
    const { value, low, high } = reading(point, 'overflow', 'simulation');
    // The interval's whole width is about four standard errors.
    expect(Math.abs(value - loneOverflow(850, point.at[0]))).toBeLessThan(high - low);
    expect((high - low) / value).toBeLessThan(0.1);
    expect(point).toMatchObject({ verdict: 'unsafe', cutShort: false });
  }
});

test('a satellite network loses the excess of a Poisson number over its frame', async () => {
  const vary = [{ field: 'satellite.terminals', values: [8] }];
  const { points } = await sweep({ vary, simulation: { ...NO_HURRY, duration: '500 s' } }, SATELLITE);
  const mean = 8 * 100 * 0.024;
  let [chance, excess] = [Math.exp(-mean), 0];
  for (let cells = 1; cells < 100; cells++) excess += (chance *= mean / cells) * Math.max(0, cells - 20);
  const { value, low, high } = reading(points[0], 'loss', 'simulation');
  expect(Math.abs(value - excess / mean)).toBeLessThan(high - low);
  expect((high - low) / value).toBeLessThan(0.2);
});

test('a point that meets its time limit says so', async () => {
  let nowMs = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (nowMs += 100));
  const simulation = { method: 'plain', precision: 1e-4, maxTime: '5 s' };
  const { points } = await sweep(
    { vary: [{ field: 'link.buffer', values: [500] }], by: 'simulation', simulation },
    LONE_SOURCE,
  );
  expect(points[0].cutShort).toBe(true);
});

test('a rule that declines gives its reason and no number', async () => {
  const source = { model: 'fgn', slot: '40 ms', mean: '1 Mb/s', std: '200 kb/s', hurst: 0.8 };
  const vary = [{ field: 'classes[0].source.hurst', values: [0.8] }];
  const { points } = await sweep({ vary, methods: ['e-star'] }, { ...TRUNK, classes: [{ source }] });
  expect(points[0]).toMatchObject({ readings: [], verdict: null });
  expect(points[0].warnings).toContainEqual(expect.stringMatching(/^E\*: /));
});
