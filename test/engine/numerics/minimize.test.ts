import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimize } from '../../../src-engine/numerics/minimize.ts';

test('finds the minimum of eˣ − ax at ln a, in few steps', () => {
  fc.assert(
    fc.property(fc.double({ min: 0.1, max: 50, noNaN: true }), (a) => {
      let calls = 0;
      const { at } = minimize((x) => (calls++, Math.exp(x) - a * x), -5, 5, 1e-6);
      expect(Math.abs(at - Math.log(a))).toBeLessThan(1e-6);
      expect(calls).toBeLessThan(25);
    }),
  );
});

test('closes in on an end, a corner, and the edge of an infinite region', () => {
  expect(minimize((x) => x, 2, 3).at).toBeCloseTo(2, 7);
  expect(minimize((x) => Math.abs(x - 0.3), 0, 1).at).toBeCloseTo(0.3, 7);
  expect(minimize((x) => (x > 0.5 ? Infinity : -x), 0, 10, 1e-8, 0.1).at).toBeCloseTo(0.5, 7);
});
