import FFT from 'fft.js';

/** Longer transforms would leave the processor's cache, and are split into short ones. */
const LONGEST_DIRECT = 2 ** 14;
/** Neighbouring columns that are moved together, so that each cache line is fetched once. */
const BLOCK = 8;
/** Steps of a rotation between fresh values of its sine and cosine. */
const RESYNC = 512;

const plans = new Map<number, FFT>();

function planFor(size: number): FFT {
  const plan = plans.get(size) ?? new FFT(size);
  plans.set(size, plan);
  return plan;
}

/** The least size that the transforms take and that holds `count` values. */
export function fftSize(count: number): number {
  return 2 ** Math.max(2, Math.ceil(Math.log2(count)));
}

/** Multiplies the kth complex value by e^{ik·angle}. */
function rotate(values: Float64Array, angle: number): void {
  const [stepRe, stepIm] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0, re = 1, im = 0; at < values.length; at += 2) {
    const valueRe = values[at];
    values[at] = valueRe * re - values[at + 1] * im;
    values[at + 1] = valueRe * im + values[at + 1] * re;
    const nextRe = re * stepRe - im * stepIm;
    im = re * stepIm + im * stepRe;
    re = nextRe;
  }
}

/** Transforms each column of a complex matrix of `rows` rows. `place` is given each block of results. */
function transformColumns(matrix: Float64Array, rows: number, place: (results: Float64Array[], first: number) => void) {
  const plan = planFor(rows);
  const stride = matrix.length / rows;
  const [inputs, results] = [0, 1].map(() => Array.from({ length: BLOCK }, () => new Float64Array(2 * rows)));
  for (let first = 0; 2 * first < stride; first += BLOCK) {
    for (let row = 0; row < rows; row++) {
      for (let i = 0, at = row * stride + 2 * first; i < BLOCK; i++, at += 2) {
        inputs[i][2 * row] = matrix[at];
        inputs[i][2 * row + 1] = matrix[at + 1];
      }
    }
    for (let i = 0; i < BLOCK; i++) plan.transform(results[i], inputs[i]);
    place(results, first);
  }
}

/** Bailey's (1990) four-step transform of complex `values`, into `out`. */
function longTransform(values: Float64Array, out: Float64Array): void {
  const size = values.length / 2;
  const rows = 2 ** (Math.round(Math.log2(size)) >> 1);
  const columns = size / rows;
  transformColumns(values, rows, (results, first) =>
    results.forEach((result, i) => {
      rotate(result, (-2 * Math.PI * (first + i)) / size);
      out.set(result, 2 * rows * (first + i));
    }),
  );
  transformColumns(out, columns, (results, first) => {
    for (let row = 0; row < columns; row++) {
      for (let i = 0, at = 2 * (row * rows + first); i < BLOCK; i++, at += 2) {
        out[at] = results[i][2 * row];
        out[at + 1] = results[i][2 * row + 1];
      }
    }
  });
}

/** Takes real values in pairs as complex ones, then parts the transforms of the even and the odd ones. */
function longRealFft(values: Float64Array): Float64Array {
  const size = values.length;
  const spectrum = new Float64Array(size + 2);
  longTransform(values, spectrum.subarray(0, size));
  spectrum.copyWithin(size, 0, 2);
  const angle = (-2 * Math.PI) / size;
  const [stepRe, stepIm] = [Math.cos(angle), Math.sin(angle)];
  for (let k = 0, re = 1, im = 0; k <= size / 4; k++) {
    if (k % RESYNC === 0) {
      re = Math.cos(k * angle);
      im = Math.sin(k * angle);
    }
    const low = 2 * k;
    const high = size - low;
    const evenRe = (spectrum[low] + spectrum[high]) / 2;
    const evenIm = (spectrum[low + 1] - spectrum[high + 1]) / 2;
    const oddRe = (spectrum[low + 1] + spectrum[high + 1]) / 2;
    const oddIm = (spectrum[high] - spectrum[low]) / 2;
    const turnedRe = oddRe * re - oddIm * im;
    const turnedIm = oddRe * im + oddIm * re;
    spectrum[low] = evenRe + turnedRe;
    spectrum[low + 1] = evenIm + turnedIm;
    spectrum[high] = evenRe - turnedRe;
    spectrum[high + 1] = turnedIm - evenIm;
    const nextRe = re * stepRe - im * stepIm;
    im = re * stepIm + im * stepRe;
    re = nextRe;
  }
  return spectrum;
}

/** Σⱼ xⱼ e^{−2πijk/n} for k = 0…n/2, as real and imaginary parts in turn. n, the length, must be an `fftSize`. */
export function realFft(values: Float64Array): Float64Array {
  if (values.length > LONGEST_DIRECT) return longRealFft(values);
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
