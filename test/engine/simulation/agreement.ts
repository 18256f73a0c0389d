import { expect } from 'vitest';

/** The truth lies within twice the 95% interval (four standard errors), and that is narrow enough to mean something. */
export function expectAgrees({ value, low, high }, truth, widest = 0.15) {
  const message = `${value} (${low} to ${high}) against ${truth}`;
  expect(Math.abs(value - truth), message).toBeLessThanOrEqual(high - low + 1e-9 * truth);
  expect((high - low) / 2 / value, message).toBeLessThan(widest);
}
