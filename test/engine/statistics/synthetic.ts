import { fftSize, hartley } from '../../../src-engine/numerics/fft.ts';
import { Random } from '../../../src-engine/numerics/random.ts';

// Synthetic series, made apart from the product's own generators.

export function seriesOf(length, value, slotSeconds = 1) {
  const bits = new Float64Array(length);
  for (let i = 0; i < length; i++) bits[i] = value(i);
  return { slotSeconds, bits };
}

/** Mean 10, variance 1, γ = (1 + a) / (1 − a). */
export const autoregressive = (a) => (length, seed) => {
  const random = new Random(seed);
  let x = random.normal();
  return seriesOf(length, () => 10 + (x = a * x + Math.sqrt(1 - a * a) * random.normal()));
};

/** DAR(1) with an exponential marginal of mean 1: γ = (1 + a) / (1 − a). */
export const repeating = (a) => (length, seed) => {
  const random = new Random(seed);
  let x = random.exponential();
  return seriesOf(length, () => (x = random.uniform() < a ? x : random.exponential()));
};

/** A chain between 0 and 1, which stops and starts with these chances a slot. */
export const switching = (stop, start) => (length, seed) => {
  const random = new Random(seed);
  let on = false;
  return seriesOf(length, () => Number((on = random.uniform() < (on ? 1 - stop : start))));
};

/** Fractional Gaussian noise of mean 10 and variance 1, by circulant embedding. */
export const fractional = (hurst) => (length, seed) => {
  const random = new Random(seed);
  const size = fftSize(2 * length);
  const covariance = (k) => ((k + 1) ** (2 * hurst) - 2 * k ** (2 * hurst) + Math.abs(k - 1) ** (2 * hurst)) / 2;
  const eigenvalues = hartley(new Float64Array(size).map((_, i) => covariance(Math.min(i, size - i))));
  const noise = hartley(eigenvalues.map((value) => Math.sqrt(value / size) * random.normal()));
  return seriesOf(length, (i) => 10 + noise[i]);
};

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
export const average = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;
export const relativeError = (value, truth) => Math.abs(value / truth - 1);
