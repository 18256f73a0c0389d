import { describe, expect, test } from 'vitest';
import { scenarioOf, voice } from '../links.ts';
import { analyze, answerOf, expectWithin } from '../methods/scenarios.ts';
import { run as simulate } from '../simulation/cases.ts';

const call = { ...voice, peak: 87_200, packet: 1744 };
const frames = { model: 'ar1', slot: 0.04, mean: 4e6, std: 1e6, correlation: 0.8 };

describe('packets and frames that arrive together', () => {
  test.each([
    ['packets', [[100, call]], '2 ms'],
    ['aligned frames', [[10, frames, { emission: 'burst' }]], '20 ms'],
  ])(
    '%s in a small buffer are sized within 15% of what simulation needs, unlike by CDE',
    async (_, classes, buffer) => {
      const target = { loss: 1e-3 };
      const { recommended, methods } = analyze(classes, 1e8, buffer, target);
      const lossAt = async (capacity) =>
        (await simulate(scenarioOf(classes, capacity, buffer, target), { durationSeconds: 400 })).loss;
      expect((await lossAt(1.15 * methods.cde.capacity)).low).toBeGreaterThan(1e-3);
      expect((await lossAt(1.15 * recommended.capacity)).value ?? 0).toBeLessThan(1e-3);
      expect((await lossAt(0.85 * recommended.capacity)).value).toBeGreaterThan(1e-3);
    },
  );

  test('aligned frames on a fast link need the buffer that holds one slot of them', () => {
    // Their sum is normal, and I = 11.336 solves e^{−I}/√(4πI) = 10⁻⁶.
    const { buffer } = answerOf('many-sources', [[10, frames, { emission: 'burst' }]], 1e9, 1e6, { loss: 1e-6 });
    expectWithin(buffer, 0.04 * (4e7 + 1e6 * Math.sqrt(2 * 11.336 * 10)), 1e-4);
  });

  test('bursts change nothing where overflow is sampled at the ends of slots', () => {
    const [burst, even] = ['burst', 'even'].map((emission) =>
      answerOf('many-sources', [[10, frames, { emission }]], 5e7, 1e6),
    );
    expect(burst).toEqual(even);
  });

  test.each([
    ['a packet', [1, { model: 'poisson', packet: 12_000, rate: 100 }]],
    ['a frame', [10, frames, { emission: 'burst', phase: 'random' }]],
  ])('no capacity is offered for a buffer smaller than %s', (_, traffic) => {
    expect(analyze([traffic], 1e8, 6000, { loss: 1e-3 }).recommended).toBeNull();
  });

  test('a fluid rule never tells bursts that they need no buffer', () => {
    const [burst, even] = ['burst', 'even'].map((emission) =>
      answerOf('cde', [[10, frames, { emission }]], 1e9, 1e6, { loss: 1e-6 }),
    );
    expect(even.buffer).toBe(0);
    expect(burst).toMatchObject({ buffer: null, notes: [expect.stringMatching(/always need some/)] });
  });

  test('far above the peak rate, packets still meet', async () => {
    const scenario = [[[5, call]], 4.6e6, '1 ms', { loss: 1e-9 }];
    const { low } = (await simulate(scenarioOf(...scenario), { durationSeconds: 20_000 })).loss;
    expect(low).toBeGreaterThan(1e-9);
    expect(answerOf('many-sources', ...scenario).estimate).toBeGreaterThan(low / 10);
  });

  test('a capacity above the peak rate is not called the peak rate', () => {
    const { recommendation, warnings } = analyze([[1, call]], 1e5, '1 ms', { loss: 1e-4 });
    expect(recommendation).toMatch(/^1\.75 Mb\/s keeps .* its buffer holds all/);
    expect(warnings.join()).toMatch(/smaller than one packet/);
  });
});

test('with no buffer, one source needs its peak rate and no more', () => {
  expect(answerOf('exact', [[1, voice]], 45_000, 0).capacity).toBe(64_000);
});
