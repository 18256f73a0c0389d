import { fftSize, hartley, realFft } from './fft.ts';

/** Σⱼ aⱼ bⱼ₊ₖ for k = 0…`maxShift`, with b taken as zero past its end, in O(n log n). */
export function correlate(a: Float64Array, b: Float64Array, maxShift: number): Float64Array {
  const size = fftSize(Math.max(a.length + maxShift, b.length));
  const [left, right] = [a, b].map((values) => {
    const padded = new Float64Array(size);
    padded.set(values);
    return realFft(padded);
  });
  const product = new Float64Array(size);
  for (let k = 0; k <= size / 2; k++) {
    const real = left[2 * k] * right[2 * k] + left[2 * k + 1] * right[2 * k + 1];
    const imaginary = left[2 * k] * right[2 * k + 1] - left[2 * k + 1] * right[2 * k];
    product[(size - k) % size] = (real + imaginary) / size;
    product[k] = (real - imaginary) / size;
  }
  return hartley(product).subarray(0, maxShift + 1);
}
