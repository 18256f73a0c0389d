import { fftSize, hartley } from './fft.ts';
import type { Random } from './random.ts';

/** The share of the variance that negative eigenvalues may hold; they are then rounding, and are set to zero. */
const NEGLIGIBLE = 1e-6;
const MAX_SIZE = 2 ** 23;

export const MAX_PATH_LENGTH = MAX_SIZE / 2;

/**
 * Exact stationary Gaussian paths of mean zero in O(n log n), by circulant embedding (Davies and Harte, 1987). Each
 * call of the result gives an independent path of `length` values, which the next call overwrites.
 */
export function gaussianPaths(
  autocovariance: (lag: number) => number,
  length: number,
): (random: Random) => Float64Array {
  for (let size = fftSize(2 * length); size <= MAX_SIZE; size *= 2) {
    const scales = new Float64Array(size);
    const variance = (scales[0] = autocovariance(0));
    for (let lag = 1; lag <= size / 2; lag++) scales[lag] = scales[size - lag] = autocovariance(lag);
    hartley(scales);
    let negative = 0;
    for (let k = 0; k < size; k++) {
      negative -= Math.min(0, scales[k]) / size;
      scales[k] = Math.sqrt(Math.max(0, scales[k]) / size);
    }
    if (negative > NEGLIGIBLE * variance) continue;

    const path = new Float64Array(size);
    return (random) => {
      random.fillNormal(path);
      for (let k = 0; k < size; k++) path[k] *= scales[k];
      return hartley(path).subarray(0, length);
    };
  }
  throw new RangeError(`No circulant of up to ${MAX_SIZE} points embeds ${length} values of this covariance.`);
}
