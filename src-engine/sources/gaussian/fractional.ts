import { fftSize } from '../../numerics/fft.ts';
import { armaCorrelations, convolveEven, type Arma } from './arma.ts';

/**
 * The autocorrelation of F-ARIMA(p, d, q): Hosking's (1981) for fractional noise, convolved with the ARMA part's. Past
 * `roughLags` it is `tailScale` · lag^{2d−1}, to a few parts in a million.
 */
export function fractionalCorrelation(d: number, arma: Arma) {
  const short = armaCorrelations(arma);
  const size = fftSize(Math.max(4096, 16 * short.length));
  const noise = new Float64Array(size / 2 + 1).fill(1);
  for (let lag = 1; lag < noise.length; lag++) noise[lag] = (noise[lag - 1] * (lag - 1 + d)) / (lag - d);
  const covariances = convolveEven(
    (lag) => short[lag] ?? 0,
    (lag) => noise[lag],
    size,
  );
  const roughLags = size / 2 - short.length;
  const table = covariances.subarray(0, roughLags + 1).map((covariance) => covariance / covariances[0]);
  const tailScale = d > 0 ? table[roughLags] * roughLags ** (1 - 2 * d) : 0;
  return {
    at: (lag: number) => (lag <= roughLags ? table[lag] : tailScale * Math.exp((2 * d - 1) * Math.log(lag))),
    roughLags,
    tailScale,
    memorySlots: d > 0 ? Infinity : short.reduce((total, value) => total + Math.abs(value), 0),
  };
}
