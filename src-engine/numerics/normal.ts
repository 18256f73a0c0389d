import cdf from '@stdlib/stats-base-dists-normal-cdf';
import quantile from '@stdlib/stats-base-dists-normal-quantile';

/** Φ(z), accurate far into the lower tail: for the upper one, use Φ(−z). */
export const normalCdf = (z: number): number => cdf(z, 0, 1);

export const normalQuantile = (probability: number): number => quantile(probability, 0, 1);

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
