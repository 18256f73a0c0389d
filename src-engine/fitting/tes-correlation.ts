import { realFft } from '../numerics/fft.ts';
import { sum } from '../numerics/vectors.ts';

const POSITIONS = 2048;
const HARMONICS = 128;

/** A step uniform over `width` about `centre`; or, with probability `jump`, uniform over the whole circle. */
export interface Step {
  width: number;
  centre: number;
  jump: number;
}

/** The share of the variance in each harmonic, from the first, of u ↦ the quantile at the stitched u. */
export function harmonicShares(sorted: Float64Array, stitching: number): Float64Array {
  const values = new Float64Array(POSITIONS).map((_, index) => {
    const u = (index + 0.5) / POSITIONS;
    const stitched = u < stitching ? u / stitching : (1 - u) / (1 - stitching);
    return sorted[Math.floor(stitched * sorted.length)];
  });
  const mean = sum(values) / POSITIONS;
  const squares = sum(values.map((value) => (value - mean) ** 2)) || Infinity;
  const spectrum = realFft(values);
  return new Float64Array(HARMONICS).map(
    (_, h) => (2 * (spectrum[2 * h + 2] ** 2 + spectrum[2 * h + 3] ** 2)) / POSITIONS / squares,
  );
}

/** TES+: each harmonic decays as a power of the step's Fourier coefficient (Jagerman and Melamed, 1992). */
export function tesCorrelation(shares: Float64Array, { width, centre, jump }: Step): (lag: number) => number {
  const decays = shares.map((_, h) => ((1 - jump) * Math.sin(Math.PI * (h + 1) * width)) / (Math.PI * (h + 1) * width));
  return (lag) => {
    let correlation = 0;
    for (let h = 0; h < shares.length; h++) {
      const kept = decays[h] ** lag;
      // Past the first lobe no coefficient exceeds 0.22, which is nothing at a lag of several slots.
      if (lag > 5 && Math.abs(kept) < 1e-4) break;
      correlation += shares[h] * kept * Math.cos(2 * Math.PI * (h + 1) * centre * lag);
    }
    return correlation;
  };
}
