import { correlate } from '../../numerics/correlate.ts';
import { dot } from '../../numerics/vectors.ts';
import { formatCount } from '../../scenario/format.ts';
import { number, type About } from '../../scenario/fields.ts';
import { list, type Refuse } from '../fields.ts';
import type { SlottedGenerator } from '../generator.ts';
import { tooManyToStart, type Transform } from './paths.ts';

const MAX_ORDER = 100;
const MAX_RESPONSE = 100_000;
const FORGOTTEN = 1e-8;
/** Of warm-up slots times coefficients: about a minute's work, which no time limit can interrupt. */
const MAX_SILENT_TERMS = 2 ** 32;

/** Xₙ = Σ arᵢ Xₙ₋ᵢ + εₙ + Σ maᵢ εₙ₋ᵢ. */
export interface Arma {
  ar: number[];
  ma: number[];
}

export const coefficientList = (about: About, least: number) =>
  list(number(about, { atLeast: -1e6, atMost: 1e6 }), about, 'list', least, MAX_ORDER);

/** The Schur–Cohn test: every partial correlation lies strictly between −1 and 1. */
function isStable(ar: number[]): boolean {
  if (ar.length === 0) return true;
  const partial = ar[ar.length - 1];
  const lower = ar.slice(0, -1).map((phi, i) => (phi + partial * ar[ar.length - 2 - i]) / (1 - partial ** 2));
  return Math.abs(partial) < 1 && isStable(lower);
}

/** The response to one shock, until it has died away. */
function impulseResponse({ ar, ma }: Arma): number[] {
  const response = [1];
  for (let lag = 1, lastFelt = ma.length; lag <= lastFelt + ar.length && lag <= MAX_RESPONSE; lag++) {
    response.push(ar.reduce((total, phi, i) => total + (i < lag ? phi * response[lag - 1 - i] : 0), ma[lag - 1] ?? 0));
    if (Math.abs(response[lag]) > FORGOTTEN) lastFelt = Math.max(lastFelt, lag);
  }
  return response;
}

export function checkStable(field: string, arma: Arma, refuse: Refuse): void {
  if (!isStable(arma.ar)) {
    refuse(field, 'is unstable: every root of 1 − φ₁z − … − φₚzᵖ must lie outside the unit circle');
  } else if (impulseResponse(arma).length > MAX_RESPONSE) {
    refuse(field, `is all but unstable: a shock must die away within ${formatCount(MAX_RESPONSE)} slots`);
  }
}

/** The autocorrelation at each lag until it has died away. */
export function armaCorrelations(arma: Arma): Float64Array {
  const response = Float64Array.from(impulseResponse(arma));
  const covariances = correlate(response, response, response.length - 1);
  return covariances.map((covariance) => covariance / covariances[0]);
}

/** Pushes a value onto the front of a short history. */
function remember(history: Float64Array, from: number, length: number, value: number): void {
  for (let i = from + length - 1; i > from; i--) history[i] = history[i - 1];
  if (length > 0) history[from] = value;
}

/** In constant memory. Each source first runs for as long as a shock is felt, which leaves it stationary. */
export function armaGenerator(arma: Arma, { toBits, linear }: Transform, slotSeconds: number): SlottedGenerator {
  const coefficients = Float64Array.from([...arma.ar, ...arma.ma]);
  const [p, order] = [arma.ar.length, coefficients.length];
  return {
    level: 'slotted',
    slotSeconds,
    start(count, random, _, progress) {
      const response = impulseResponse(arma);
      const [sources, weight] = linear && count > 0 ? [1, count] : [count, 1];
      const mostSilent = MAX_SILENT_TERMS / (response.length * (order + 1));
      if (!progress && sources > mostSilent) throw tooManyToStart(mostSilent);
      const noise = 1 / Math.sqrt(weight * dot(response, response));
      const history = new Float64Array(sources * order);
      function advance(source: number): number {
        const shock = noise * random.normal();
        let value = shock;
        for (let i = 0; i < order; i++) value += coefficients[i] * history[source * order + i];
        remember(history, source * order, p, value);
        remember(history, source * order + p, order - p, shock);
        return value;
      }
      for (let source = 0; source < sources; source++) {
        progress?.(source / sources, 'Warming up each source');
        response.forEach(() => advance(source));
      }
      return {
        fill(totals, emptyFrames) {
          totals.fill(0);
          for (let slot = 0; slot < totals.length; slot++) {
            for (let source = 0; source < sources; source++) {
              const bits = toBits(advance(source));
              totals[slot] += weight * bits;
              if (emptyFrames && bits === 0) emptyFrames[slot]++;
            }
          }
        },
      };
    },
  };
}
