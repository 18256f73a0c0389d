import { decline } from '../declined.ts';
import { dot } from '../numerics/vectors.ts';
import { number } from '../scenario/fields.ts';
import { covarianceSums, transformedCovariance } from './correlation.ts';
import { frameProperties, HEAVY_TAIL, INFINITE_VARIANCE, wholeSlots } from './frames.ts';
import type { Distribution } from './marginals/marginal.ts';
import { createMarginal, frameFields } from './marginals/registry.ts';
import { defineModel } from './model.ts';
import { occupancyLaw, sessionStream, type OccupancyLaw } from './sessions.ts';
import type { Source } from './source.ts';
import { BEAUTY_AND_THE_BEAST, CROCODILE_DUNDEE, STAR_WARS } from './video-presets.ts';

const CHARLIER_TERMS = 16;
const ROUGH_LAGS = 1024;
const BORROWED_BETA = 'Krunz and Makowski, Table 2; they print no β, so it is that of Star Wars';

const SUBEXPONENTIAL = decline(
  'has correlations that outlast any exponential, so its effective bandwidth is its peak rate, or infinite',
);
const NO_FORMULA = decline('is a transformed M/G/∞ process, whose exponential moments have no known formula');

/** Frames share only the count of sessions: the spread within each Poisson step is fresh, and adds to lag 0 alone. */
function secondOrder(
  marginal: Distribution,
  { mean: busy, edges }: OccupancyLaw,
  beta: number,
  slotSeconds: number,
): Pick<Source, 'gamma' | 'workVariance'> {
  if (marginal.variance === Infinity) return { gamma: INFINITE_VARIANCE, workVariance: INFINITE_VARIANCE };
  const excess = edges.map((probability) => marginal.partialMean(probability) - marginal.mean * probability);
  const counts = edges.subarray(1).map((_, count) => count);
  const masses = counts.map((count) => edges[count + 1] - edges[count]);
  const integrals = counts.map((count) => (masses[count] > 1e-11 ? excess[count + 1] - excess[count] : 0));
  const stepMeans = integrals.map((integral, count) => integral && integral / masses[count]);
  const step = (order: number) => ({ centre: order + busy, norm: Math.sqrt(order * busy) });
  const covarianceOf = transformedCovariance(counts, integrals, step, CHARLIER_TERMS, dot(integrals, stepMeans));
  const autocovariance = (lag: number) => (lag ? covarianceOf(Math.exp(-beta * Math.sqrt(lag))) : marginal.variance);
  const sums = covarianceSums(autocovariance, ROUGH_LAGS);
  return {
    gamma: sums.varianceRate(Math.ceil((40 / beta) ** 2)) / slotSeconds,
    workVariance: (seconds) => sums.sumVariance(wholeSlots(seconds, slotSeconds)),
  };
}

export const mgInfinity = defineModel({
  name: 'mg-infinity',
  title: 'M/G/∞',
  summary: 'The count of overlapping sessions, with correlation e^(−β√k) at lag k, seen through a marginal.',
  parameters: {
    ...frameFields,
    beta: number(
      { title: 'Decay β', description: 'Smaller values make the correlation last longer.' },
      { atLeast: 0.001, atMost: 20 },
    ),
  },
  presets: [
    {
      name: 'Star Wars',
      origin: 'Krunz and Makowski, Table 2; β is the value that reproduces their Table 3',
      parameters: { ...STAR_WARS, beta: 0.076 },
    },
    { name: 'Beauty and the Beast', origin: BORROWED_BETA, parameters: { ...BEAUTY_AND_THE_BEAST, beta: 0.076 } },
    { name: 'Crocodile Dundee', origin: BORROWED_BETA, parameters: { ...CROCODILE_DUNDEE, beta: 0.076 } },
  ],
  create({ slot: slotSeconds, unit, beta, ...parameters }) {
    const marginal = createMarginal(parameters.marginal, unit);
    const law = occupancyLaw(beta);
    return {
      ...frameProperties(marginal, slotSeconds),
      ...secondOrder(marginal, law, beta, slotSeconds),
      effectiveBandwidth: marginal.mgfLimit > 0 ? SUBEXPONENTIAL : HEAVY_TAIL,
      workLogMgf: marginal.mgfLimit > 0 ? NO_FORMULA : HEAVY_TAIL,
      memorySeconds: slotSeconds * (1 + 2 / beta ** 2),
      generator: {
        level: 'slotted',
        slotSeconds,
        start: (count, random) => sessionStream(marginal, law, beta, count, random),
      },
    };
  },
});
