import { expect, test } from 'vitest';
import { repeatLogMgf } from '../../../src-engine/sources/repeat-mgf.ts';

const masses = { values: Float64Array.of(1, 2, 6), probabilities: Float64Array.of(0.6, 0.3, 0.1) };

// ln p W (P W)^{k−1} 1, with W = diag(e^{sx}), by mpmath in 40 digits. The first of each pair has not yet settled.
test.each([
  [0.98, 0.001, 100, 0.1866057298994847],
  [0.98, 0.001, 5000, 9.629155350110532],
  [0.8, 0.5, 70, 194.095275999868],
  [0.8, 0.5, 1000000, 2802158.117068428],
  [0, 0.1, 1000, 192.05343006793595],
])('DAR(1) work at correlation %f and s = %f over %i slots', (correlation, s, slots, expected) => {
  expect(repeatLogMgf(masses, correlation, s, slots) / expected).toBeCloseTo(1, 10);
});
