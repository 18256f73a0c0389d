import { describe, expect, test } from 'vitest';
import { dimension } from '../../../src-engine/simulation/dimension/dimension.ts';
import { dimensionTasks } from '../../../src-engine/simulation/dimension/tasks.ts';
import { simulationTasks } from '../../../src-engine/simulation/tasks.ts';
import { inlineWorkers, noSeries } from '../../../src-engine/tasks.ts';
import { solved, videophone, voice } from '../links.ts';
import { link } from '../rare/known-cases.ts';

const tasks = { ...simulationTasks, ...dimensionTasks };
const defaults = { seed: 1, precision: 0.15, maxSeconds: Infinity, method: 'auto' };
const search = (scenario, question, options = {}, workers = inlineWorkers(tasks)) =>
  dimension(scenario, question, { ...defaults, ...options }, workers);
const capacity = { find: 'capacity' };
const sources = { find: 'sources' };

describe('dimension', { timeout: 60_000 }, () => {
  test.each([capacity, sources])('refuses to find $find for a trace that sends nothing', async (question) => {
    const silence = inlineWorkers(tasks, () => ({ slotSeconds: 1, bits: new Float64Array(100) }));
    const scenario = link(1e6, 1000, [[1, { model: 'trace', file: 'silence' }]], { loss: 1e-3 });
    await expect(search(scenario, question, {}, silence)).rejects.toThrow(/sends nothing/);
  });

  test.each([
    ['rare', 100, { overflow: 1e-9 }],
    ['rare', 20, { loss: 1e-6 }],
    ['plain', 3, { loss: 1e-2 }],
  ])('by %s simulation, %d sources get a capacity that is safe and tight', async (method, count, target) => {
    const result = await search(link(1e9, 50_000, [[count, voice]], target), capacity, { method });
    const ratio = solved(link(result.safeCapacity, 50_000, [[count, voice]], target)) / Object.values(target)[0];
    expect(ratio).toBeLessThanOrEqual(1);
    expect(ratio).toBeGreaterThan(0.5);
    expect(result).toMatchObject({ converged: true, safeSources: null });
    expect(result.confirmation).toMatchObject({
      capacity: result.safeCapacity,
      stage: 'confirm',
      verdict: 'safe',
      method,
    });
    expect(result.trials.length).toBeLessThan(10);
  });

  test('a buffer given as a time grows with the capacity under test', async () => {
    const { safeCapacity } = await search(link(1e9, '50 ms', [[20, voice]]), capacity);
    const ratio = solved(link(safeCapacity, 0.05 * safeCapacity, [[20, voice]])) / 1e-9;
    expect(ratio).toBeLessThanOrEqual(1);
    expect(ratio).toBeGreaterThan(0.5);
  });

  test('counts the named class, with the others held', async () => {
    const classes = (count) => [
      [1, { model: 'constant', rate: 1e5 }],
      [count, voice, { name: 'Voice' }],
    ];
    const result = await search(link(1.1e6, 50_000, classes(1)), { ...sources, className: 'Voice' });
    expect(solved(link(1.1e6, 50_000, classes(result.safeSources)))).toBeLessThanOrEqual(1e-9);
    expect(solved(link(1.1e6, 50_000, classes(result.safeSources + 1)))).toBeGreaterThan(1e-9);
    expect(result.nearestUnsafe.sources).toBe(result.safeSources + 1);
    expect(result.safeCapacity).toBeNull();
  });

  test('a few sources with no buffer need their peak rate', async () => {
    expect((await search(link(1e6, 0, [[8, voice]]), capacity)).safeCapacity).toBe(512_000);
  });

  test('constant rates fill the link', async () => {
    const scenario = link(640_000, 0, [[3, { model: 'constant', rate: 64_000 }]]);
    expect((await search(scenario, capacity)).safeCapacity).toBe(192_000);
    expect((await search(scenario, sources)).safeSources).toBe(10);
  });

  test('tells no room for a class from no room at all', async () => {
    const beside = (count) =>
      link(3e6, 1e5, [
        [10, videophone],
        [count, voice],
      ]);
    expect((await search(beside(50), sources)).safeSources).toBe(0);
    expect(await search(beside(100), sources)).toMatchObject({
      safeSources: null,
      answer: expect.stringMatching(/other classes/),
    });
  });

  test('a buffer that no packet fits is refused at once', async () => {
    const scenario = link(1e6, 100, [[1, { model: 'poisson', packet: 1000, rate: 10 }]], { loss: 1e-6 });
    await expect(search(scenario, capacity)).rejects.toThrow(/link.buffer: .*smaller than one packet/);
  });

  test('with no time it claims only what is certain', async () => {
    const bounded = await search(link(1e6, 50_000, [[20, voice]]), capacity, { maxSeconds: 0 });
    expect(bounded).toMatchObject({
      safeCapacity: 1_280_000,
      converged: false,
      warnings: [expect.stringMatching(/Time ran out/)],
    });
    const unbounded = await search(link(1e6, 50_000, [[10, videophone]]), capacity, { maxSeconds: 0 });
    expect(unbounded).toMatchObject({
      safeCapacity: null,
      converged: false,
      answer: expect.stringMatching(/has not shown/),
    });
  });

  test('gives one result on any number of workers, and never reuses random numbers', async () => {
    const scenario = link(1e6, 10_000, [[40, voice]], { overflow: 1e-4 });
    const several = inlineWorkers(tasks, noSeries, 3);
    const seeds = new Set();
    const run = (name, input) => {
      if ('seed' in input) seeds.add(input.seed);
      return several.run(name, input);
    };
    const result = await search(scenario, capacity, { precision: 0.3 }, { count: 3, run });
    expect(result).toEqual(await search(scenario, capacity, { precision: 0.3 }));
    expect(seeds.size).toBe(result.trials.filter(({ estimate }) => estimate.high > 0).length);
  });
});
