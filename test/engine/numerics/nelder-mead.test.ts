import { expect, test } from 'vitest';
import { nelderMead } from '../../../src-engine/numerics/nelder-mead.ts';

test("finds the floor of Rosenbrock's valley", () => {
  const { at } = nelderMead(([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2, [-1.2, 1]);
  expect(at[0]).toBeCloseTo(1, 4);
  expect(at[1]).toBeCloseTo(1, 4);
});

test('stays inside a domain marked by NaN', () => {
  const { at } = nelderMead(([x]) => x - 0.01 * Math.log(x), [3], 2);
  expect(at[0]).toBeCloseTo(0.01, 5);
});
