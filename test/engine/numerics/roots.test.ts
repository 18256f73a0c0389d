import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRoot } from '../../../src-engine/numerics/roots.ts';

test('finds the root of a smooth function in far fewer steps than bisection', () => {
  let steps = 0;
  const root = findRoot((x) => (steps++, Math.cos(x) - x), 0, 1);
  expect(root).toBeCloseTo(0.739085133215161, 12);
  expect(steps).toBeLessThan(12);
});

test('finds a root beside infinite values, and a jump', () => {
  fc.assert(
    fc.property(fc.double({ min: 0.01, max: 9, noNaN: true }), (root) => {
      expect(findRoot((x) => (x > 9.5 ? Infinity : Math.log(x / root)), 0, 10) / root).toBeCloseTo(1, 10);
      expect(findRoot((x) => (x < root ? 1 : -1), 0, 10) / root).toBeCloseTo(1, 10);
    }),
  );
});

test('refuses an interval with no change of sign', () => {
  expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow(RangeError);
});
