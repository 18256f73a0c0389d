import { correlate } from '../numerics/correlate.ts';
import { fftSize, realFft } from '../numerics/fft.ts';
import { momentsOf } from './moments.ts';
import { perSeries } from './per-series.ts';
import { runsOf } from './runs.ts';

const SHORTEST_PIECE = 16;
const LONGEST_PIECE = 2 ** 17;
/** Frequencies within half a percent of each other are pooled, so a likelihood costs the same at any length. */
const BANDS_PER_E_FOLD = 200;

/** The mean of `count` periodogram values near a frequency, in radians a slot. */
export interface Ordinate {
  frequency: number;
  power: number;
  count: number;
}

/** |Σⱼ xⱼ e^{−2πijk/n}|² for k = 0…⌊(n − 1)/2⌋, for any length n. */
export function fourierPowers(values: Float64Array): Float64Array {
  const length = values.length;
  const last = Math.floor((length - 1) / 2);
  const powers = new Float64Array(last + 1);
  if (length === fftSize(length)) {
    const spectrum = realFft(values);
    return powers.map((_, k) => spectrum[2 * k] ** 2 + spectrum[2 * k + 1] ** 2);
  }
  // Bluestein: 2jk = j² + k² − (j − k)² turns the transform into a correlation with a chirp.
  const phases = new Float64Array(length + last).map((_, m) => (Math.PI * ((m - last) ** 2 % (2 * length))) / length);
  const [cos, sin] = [phases.map(Math.cos), phases.map(Math.sin)];
  const [[cosCos, cosSin], [sinCos, sinSin]] = [cos, sin].map((wave) => {
    const modulated = values.map((value, j) => value * wave[j + last]);
    return [correlate(modulated, cos, last), correlate(modulated, sin, last)];
  });
  return powers.map((_, k) => (cosCos[last - k] + sinSin[last - k]) ** 2 + (cosSin[last - k] - sinCos[last - k]) ** 2);
}

/** The periodogram at the Fourier frequencies. Each run between gaps gives its own, and a very long run gives several. */
export const periodogramOf = perSeries((series): Ordinate[] => {
  const { mean } = momentsOf(series);
  const bands: Ordinate[] = [];
  for (const { from, to } of runsOf(series)) {
    for (let start = from; start + SHORTEST_PIECE <= to; start += LONGEST_PIECE) {
      const piece = series.bits.subarray(start, Math.min(to, start + LONGEST_PIECE)).map((bits) => bits - mean);
      const powers = fourierPowers(piece);
      for (let k = 1; k < powers.length; k++) {
        const index = Math.floor(BANDS_PER_E_FOLD * Math.log(piece.length / (2 * k)));
        const band = (bands[index] ??= { frequency: 0, power: 0, count: 0 });
        band.frequency += (2 * Math.PI * k) / piece.length;
        band.power += powers[k] / piece.length;
        band.count++;
      }
    }
  }
  return bands.flatMap(({ frequency, power, count }) => ({
    frequency: frequency / count,
    power: power / count,
    count,
  }));
});
