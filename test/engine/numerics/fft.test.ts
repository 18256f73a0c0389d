import { expect, test } from 'vitest';
import { hartley, realFft } from '../../../src-engine/numerics/fft.ts';
import { Random } from '../../../src-engine/numerics/random.ts';

test.each([2, 7, 15, 16])('2^%i values transform as the definition says, and back', (power) => {
  const size = 2 ** power;
  const random = new Random(power);
  const values = Float64Array.from({ length: size }, () => random.normal());
  const spectrum = realFft(values);
  for (const k of [0, 1, size / 4, random.below(size / 2), size / 2 - 1, size / 2]) {
    [Math.cos, Math.sin].forEach((wave, part) => {
      const direct = values.reduce(
        (total, value, j) => total + value * wave((-2 * Math.PI * ((j * k) % size)) / size),
        0,
      );
      expect(spectrum[2 * k + part]).toBeCloseTo(direct, 9);
    });
  }
  const errors = hartley(hartley(values.slice())).map((value, j) => Math.abs(value / size - values[j]));
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-12);
});
