import gammaln from '@stdlib/math-base-special-gammaln';
import type { Random } from '../numerics/random.ts';
import { samplePoisson } from '../numerics/sampling.ts';
import { normalized, runningSums } from '../numerics/vectors.ts';
import type { SlotStream } from './generator.ts';
import type { Marginal } from './marginals/marginal.ts';

const TABULATED_LENGTHS = 1024;

/** The Poisson number of sessions in progress: it is n for probabilities from `edges[n]` to `edges[n + 1]`. */
export interface OccupancyLaw {
  mean: number;
  edges: Float64Array;
}

/** One session begins in a slot on average, as in Krunz and Makowski, so the mean is that of a session's length. */
export function occupancyLaw(beta: number): OccupancyLaw {
  const mean = -1 / Math.expm1(-beta);
  const length = Math.ceil(mean + 10 * Math.sqrt(mean) + 20);
  const masses = Array.from({ length }, (_, n) => Math.exp(n * Math.log(mean) - mean - gammaln(n + 1)));
  return { mean, edges: runningSums([0, ...normalized(masses)]).map((edge) => Math.min(edge, 1 - 1e-16)) };
}

/** A correlation ρ needs P(length > k) = (ρ(k) − ρ(k + 1)) / (1 − ρ(1)), which is inverted by search. */
function lengthSampler(beta: number): (random: Random) => number {
  const survival = (k: number) =>
    (Math.exp(-beta * Math.sqrt(k)) * Math.expm1(-beta / (Math.sqrt(k + 1) + Math.sqrt(k)))) / Math.expm1(-beta);
  const table = new Float64Array(TABULATED_LENGTHS).map((_, k) => survival(k));
  const outlasts = (k: number, level: number) => (k < TABULATED_LENGTHS ? table[k] : survival(k)) > level;
  return (random) => {
    const level = random.uniform();
    let low = 0;
    let high = 1;
    for (; outlasts(high, level); high *= 2) low = high;
    while (high - low > 1) {
      const middle = (low + high) / 2;
      if (outlasts(middle, level)) low = middle;
      else high = middle;
    }
    return high;
  };
}

/** M/G/∞ sources, each kept as the slots at which its sessions end, the soonest last. */
export function sessionStream(
  marginal: Marginal,
  { mean, edges }: OccupancyLaw,
  beta: number,
  count: number,
  random: Random,
): SlotStream {
  const sampleLength = lengthSampler(beta);
  // In the stationary state, what is left of a session exceeds k with probability ρ(k).
  const remainder = () => Math.ceil((random.exponential() / beta) ** 2);
  const sources = Array.from({ length: count }, () =>
    Array.from({ length: samplePoisson(mean, random) }, remainder).sort((a, b) => b - a),
  );
  let now = 0;

  function advance(ends: number[]): void {
    while (ends.length > 0 && ends[ends.length - 1] <= now) ends.pop();
    for (let arrivals = samplePoisson(1, random); arrivals > 0; arrivals--) {
      const end = now + sampleLength(random);
      let place = ends.length;
      for (; place > 0 && ends[place - 1] < end; place--) ends[place] = ends[place - 1];
      ends[place] = end;
    }
  }

  return {
    fill(totals, emptyFrames) {
      for (let slot = 0; slot < totals.length; slot++) {
        now++;
        let total = 0;
        for (const ends of sources) {
          advance(ends);
          // Spreading each Poisson step evenly makes the probability uniform, and so keeps the marginal exactly.
          const busy = Math.min(ends.length, edges.length - 2);
          const bits = marginal.quantile(edges[busy] + random.uniform() * (edges[busy + 1] - edges[busy]));
          total += bits;
          if (emptyFrames && bits === 0) emptyFrames[slot]++;
        }
        totals[slot] = total;
      }
    },
  };
}
