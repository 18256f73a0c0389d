import FFT from 'fft.js';

const KEPT_PLANS = 4;
const plans = new Map<number, FFT>();

/** Planning costs several transforms, so the latest plans are kept. */
function planFor(size: number): FFT {
  const plan = plans.get(size) ?? new FFT(size);
  plans.delete(size);
  plans.set(size, plan);
  if (plans.size > KEPT_PLANS) plans.delete([...plans.keys()][0]);
  return plan;
}

/** The least size that the transforms take and that holds `count` values. */
export function fftSize(count: number): number {
  return 2 ** Math.max(2, Math.ceil(Math.log2(count)));
}

/** Σⱼ xⱼ e^{−2πijk/n} for k = 0…n/2, as real and imaginary parts in turn. n, the length, must be an `fftSize`. */
export function realFft(values: Float64Array): Float64Array {
  const spectrum = new Float64Array(2 * values.length);
  planFor(values.length).realTransform(spectrum, values);
  return spectrum.subarray(0, values.length + 2);
}

/**
 * Overwrites `values` with Σⱼ xⱼ (cos + sin)(2πjk/n): its own inverse but for a factor n, and the Fourier transform of
 * an even sequence.
 */
export function hartley(values: Float64Array): Float64Array {
  const size = values.length;
  const spectrum = realFft(values);
  values[0] = spectrum[0];
  for (let k = 1; k <= size / 2; k++) {
    values[k] = spectrum[2 * k] - spectrum[2 * k + 1];
    values[size - k] = spectrum[2 * k] + spectrum[2 * k + 1];
  }
  return values;
}
