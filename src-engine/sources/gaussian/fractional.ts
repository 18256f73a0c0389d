import { correlate } from '../../numerics/correlate.ts';
import { armaCorrelations, type Arma } from './arma.ts';

/**
 * The autocorrelation of F-ARIMA(p, d, q): Hosking's (1981) for fractional noise, convolved with the ARMA part's. Past
 * `roughLags` it is `tailScale` · lag^{2d−1}, to a few parts in a million.
 */
export function fractionalCorrelation(d: number, arma: Arma) {
  const short = armaCorrelations(arma);
  const reach = short.length - 1;
  const roughLags = Math.max(2048, 8 * reach);
  const noise = new Float64Array(roughLags + reach + 1).fill(1);
  for (let lag = 1; lag < noise.length; lag++) noise[lag] = (noise[lag - 1] * (lag - 1 + d)) / (lag - d);
  const twoSided = (values: Float64Array) =>
    new Float64Array(reach + values.length).map((_, i) => values[Math.abs(i - reach)]);
  const covariances = correlate(twoSided(short), twoSided(noise), roughLags);
  const table = covariances.map((covariance) => covariance / covariances[0]);
  const tailScale = d > 0 ? table[roughLags] * roughLags ** (1 - 2 * d) : 0;
  return {
    at: (lag: number) => (lag <= roughLags ? table[lag] : tailScale * Math.exp((2 * d - 1) * Math.log(lag))),
    roughLags,
    tailScale,
    memorySlots: d > 0 ? Infinity : short.reduce((total, value) => total + Math.abs(value), 0),
  };
}
