import { minimize } from '../numerics/minimize.ts';
import { clamp, sum } from '../numerics/vectors.ts';

/** The three shapes of autocorrelation that Krunz and Makowski compare. */
export const CORRELATION_LAWS = {
  markov: { title: 'Markovian, exp(−βk)', at: (lag: number, beta: number) => Math.exp(-beta * lag) },
  squareRoot: { title: 'M/G/∞, exp(−β√k)', at: (lag: number, beta: number) => Math.exp(-beta * Math.sqrt(lag)) },
  power: { title: 'Long-range, k^−β', at: (lag: number, beta: number) => lag ** -beta },
};

type CorrelationLaw = keyof typeof CORRELATION_LAWS;

export interface LawFit {
  law: CorrelationLaw;
  beta: number;
  /** The root mean square of the law's difference from the measured autocorrelation. */
  error: number;
}

const LEAST_LAGS = 16;
const FADED = 0.05;
const LONGEST_PERIOD = 64;

/** The length of a repeating pattern, such as a video's group of pictures: the lag that stands highest over those before. */
export function periodOf(autocorrelation: Float64Array): number | null {
  const lags = autocorrelation.subarray(2, Math.min(LONGEST_PERIOD + 1, autocorrelation.length / 2));
  const highest = Math.max(...lags);
  const period = 2 + lags.indexOf(highest);
  const standsOut = (end: number) =>
    autocorrelation[end] - sum(autocorrelation.subarray(end - period + 1, end)) / (period - 1) > 0.15;
  return lags.length > 0 && highest > 0.3 && standsOut(period) && standsOut(2 * period) ? period : null;
}

/** A repeating pattern is no part of any law, so each lag is averaged over one period. */
function withoutPeriod(autocorrelation: Float64Array): Float64Array {
  const period = periodOf(autocorrelation);
  if (period === null) return autocorrelation;
  return autocorrelation.map((_, lag) => {
    const from = clamp(lag - Math.floor(period / 2), 1, autocorrelation.length - period);
    return lag === 0 ? 1 : sum(autocorrelation.subarray(from, from + period)) / period;
  });
}

/** The lags worth fitting: up to the first octave over which the autocorrelation averages under 0.05. */
export function lagsWithMemory(measured: Float64Array): Float64Array {
  const autocorrelation = withoutPeriod(measured);
  for (let lag = LEAST_LAGS; lag < autocorrelation.length; lag *= 2) {
    const octave = autocorrelation.subarray(lag / 2 + 1, lag + 1);
    if (sum(octave) < FADED * octave.length) return autocorrelation.subarray(0, lag + 1);
  }
  return autocorrelation;
}

/** The root mean square difference from an autocorrelation, over its lags from 1. */
export function correlationError(autocorrelation: Float64Array, at: (lag: number) => number): number {
  let squares = 0;
  for (let lag = 1; lag < autocorrelation.length; lag++) squares += (autocorrelation[lag] - at(lag)) ** 2;
  return Math.sqrt(squares / (autocorrelation.length - 1));
}

export function fitLaw(law: CorrelationLaw, autocorrelation: Float64Array): LawFit {
  const lags = lagsWithMemory(autocorrelation);
  const error = (logBeta: number) => correlationError(lags, (lag) => CORRELATION_LAWS[law].at(lag, Math.exp(logBeta)));
  // The error is flat at both ends, so a scan finds the dip first.
  const scan = Array.from({ length: 15 }, (_, step) => ({ at: step - 12, value: error(step - 12) }));
  const start = scan.reduce((best, next) => (next.value < best.value ? next : best)).at;
  const { at, value } = minimize(error, start - 1, start + 1, 1e-5, start);
  return { law, beta: Math.exp(at), error: value };
}

/** Each law fitted by least squares, the closest first. */
export function compareLaws(autocorrelation: Float64Array): LawFit[] {
  const laws = Object.keys(CORRELATION_LAWS) as CorrelationLaw[];
  return laws.map((law) => fitLaw(law, autocorrelation)).sort((a, b) => a.error - b.error);
}
