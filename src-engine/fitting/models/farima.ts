import { decline } from '../../declined.ts';
import { nelderMead } from '../../numerics/nelder-mead.ts';
import { normalQuantile } from '../../numerics/normal.ts';
import { firstAtLeast, sum } from '../../numerics/vectors.ts';
import { countAtMost, sortedBits } from '../../statistics/distribution.ts';
import { whittleCost } from '../../statistics/hurst/whittle.ts';
import { periodogramOf } from '../../statistics/periodogram.ts';
import type { Series } from '../../statistics/series.ts';
import type { Fitter } from '../fitter.ts';
import { frameOf, gammaParetoNotes, gammaParetoOf } from '../marginals.ts';
import { rounded } from '../written.ts';

const MOST_D = 0.49;
const AT_BOUND = `d is at its bound of ${MOST_D}: the trace may not be stationary, and the model's loss varies widely from run to run.`;
const MOST_COEFFICIENT = 0.99;
const ORDERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];

/** The Gaussian series that the model would turn into this one: each value's rank, as a normal quantile. */
function normalScores(series: Series): Series {
  const sorted = sortedBits(series);
  const rank = (value: number) => (firstAtLeast(sorted, value) + countAtMost(sorted, value)) / 2;
  // A series may not go negative, and a shift changes no correlation.
  return { ...series, bits: series.bits.map((value) => 10 + normalQuantile(rank(value) / sorted.length)) };
}

/** (1 − φB)(1 − B)ᵈ X = (1 + θB) ε, by Whittle's method. φ and θ are kept only where Schwarz's criterion asks for them. */
export const farima: Fitter = {
  model: 'farima',
  fit(series) {
    const periodogram = periodogramOf(normalScores(series));
    const frequencies = sum(periodogram.map(({ count }) => count));
    if (frequencies < 16) return decline('the runs between its gaps are too short');

    const fits = ORDERS.map(([p, q]) => {
      const unpack = ([angle, ...rest]: number[]) => {
        const coefficients = rest.map((x) => MOST_COEFFICIENT * Math.sin(x));
        return { d: MOST_D * Math.sin(angle) ** 2, ar: coefficients.slice(0, p), ma: coefficients.slice(p) };
      };
      const cost = (point: number[]) => {
        const { d, ar, ma } = unpack(point);
        const [phi, theta] = [ar[0] ?? 0, ma[0] ?? 0];
        return whittleCost(periodogram, (frequency) => {
          const cos = Math.cos(frequency);
          return (Math.sin(frequency / 2) ** (-2 * d) * (1 + theta * (theta + 2 * cos))) / (1 + phi * (phi - 2 * cos));
        });
      };
      // Long memory and a strong φ can stand in for each other, so the search starts from both.
      const starts = [[0.9, 0, 0], ...(p ? [[0.2, 1, 0]] : [])].map((start) => start.slice(0, 1 + p + q));
      return starts.map((start) => {
        const { at, value } = nelderMead(cost, start, 0.3, 1e-4);
        return { ...unpack(at), score: value + ((p + q) * Math.log(2 * frequencies)) / 2 };
      });
    });
    const { d, ar, ma } = fits.flat().reduce((best, next) => (next.score < best.score ? next : best));
    return {
      source: {
        model: 'farima',
        ...frameOf(series, gammaParetoOf(series)),
        d: Number(d.toFixed(4)),
        ar: ar.map(rounded),
        ma: ma.map(rounded),
      },
      notes: [...gammaParetoNotes(series), ...(d > MOST_D - 1e-3 ? [AT_BOUND] : [])],
    };
  },
};
