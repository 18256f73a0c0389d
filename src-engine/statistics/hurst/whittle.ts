import { decline, type OrDeclined } from '../../declined.ts';
import { minimize } from '../../numerics/minimize.ts';
import { periodogramOf, type Ordinate } from '../periodogram.ts';
import type { Series } from '../series.ts';

const HURST_BOUNDS = [0.01, 0.99] as const;
const ALIASES = 4;

interface WhittleFit {
  hurst: number;
  /** A 95% interval, if the series is fractional Gaussian noise. */
  low: number;
  high: number;
}

/** The spectral density of fractional Gaussian noise, up to a factor. The far aliases are summed as an integral. */
export function fgnSpectrum(frequency: number, hurst: number): number {
  const power = -2 * hurst - 1;
  let sum = frequency ** power;
  for (const shift of [frequency, -frequency]) {
    for (let j = 1; j <= ALIASES; j++) sum += (2 * Math.PI * j + shift) ** power;
    const edge = 2 * Math.PI * (ALIASES + 0.5) + shift;
    sum += edge ** (power + 1) / (4 * Math.PI * hurst) + (Math.PI / 12) * power * edge ** (power - 1);
  }
  return Math.sin(frequency / 2) ** 2 * sum;
}

/** Whittle's approximation to −ln(likelihood) of a spectral shape, with its scale set to the best value. */
export function whittleCost(periodogram: Ordinate[], spectrum: (frequency: number) => number): number {
  let [ratios, logs, total] = [0, 0, 0];
  for (const { frequency, power, count } of periodogram) {
    const density = spectrum(frequency);
    ratios += (count * power) / density;
    logs += count * Math.log(density);
    total += count;
  }
  return total * Math.log(ratios / total) + logs;
}

/** From Fisher's information, which is the spread over the frequencies of ∂ ln f / ∂H. */
function standardError(periodogram: Ordinate[], hurst: number): number {
  const step = 1e-4;
  let [sum, squares, total] = [0, 0, 0];
  for (const { frequency, count } of periodogram) {
    const score = Math.log(fgnSpectrum(frequency, hurst + step) / fgnSpectrum(frequency, hurst - step)) / (2 * step);
    sum += count * score;
    squares += count * score * score;
    total += count;
  }
  return (squares - (sum * sum) / total) ** -0.5;
}

/** The H of the fractional Gaussian noise whose spectrum best explains the series (Beran, 1994, chapter 6). */
export function whittleHurst(series: Series): OrDeclined<WhittleFit> {
  const periodogram = periodogramOf(series);
  if (periodogram.length < 16) return decline('the runs between gaps are too short');
  if (periodogram.every(({ power }) => power === 0)) return decline('the series repeats exactly');
  const [least, most] = HURST_BOUNDS;
  const cost = (hurst: number) => whittleCost(periodogram, (frequency) => fgnSpectrum(frequency, hurst));
  const hurst = minimize(cost, least, most, 1e-5).at;
  if (hurst > most - 1e-3) {
    return decline(
      `it runs into its upper bound of ${most}, as the series is smoother than any fractional noise or is not stationary`,
    );
  }
  if (hurst < least + 1e-3) {
    return decline(`it runs into its lower bound of ${least}, as the series is more regular than any fractional noise`);
  }
  const margin = 1.96 * standardError(periodogram, hurst);
  return { hurst, low: Math.max(0, hurst - margin), high: Math.min(1, hurst + margin) };
}
