import { decline } from '../declined.ts';
import { normalCdf } from '../numerics/normal.ts';
import { clamp, sum } from '../numerics/vectors.ts';
import { number } from '../scenario/fields.ts';
import { covarianceSums, transformedCovariance } from './correlation.ts';
import {
  frameProperties,
  HEAVY_TAIL,
  independentMoments,
  INFINITE_VARIANCE,
  LONG_RANGE,
  wholeSlots,
} from './frames.ts';
import { armaGenerator, checkStable, coefficientList } from './gaussian/arma.ts';
import { fractionalCorrelation } from './gaussian/fractional.ts';
import { cutGaussian, pathGenerator, type Transform } from './gaussian/paths.ts';
import { gaussianProperties } from './gaussian/source.ts';
import type { Distribution } from './marginals/marginal.ts';
import { createMarginal, frameFields } from './marginals/registry.ts';
import { defineModel } from './model.ts';
import type { Source } from './source.ts';
import { STAR_WARS } from './video-presets.ts';

const SCORE_REACH = 6;
const CELLS = 1200;
const HERMITE_TERMS = 100;

/** With its mean this many deviations above zero, a normal marginal is cut too seldom to matter. */
const UNCUT = 4;
/** A moving average whose weights add up to nothing differences the process, and its correlation has no power-law tail. */
const LEAST_MA_GAIN = 0.002;

const NO_FORMULA = decline('is a transformed Gaussian process, whose exponential moments have no known formula');

/** From the correlation of two Gaussian values to the covariance of the frames that they become. */
function hermiteCovariance(marginal: Distribution): (correlation: number) => number {
  const score = (position: number) => SCORE_REACH * ((2 * position) / CELLS - 1);
  const excess = Float64Array.from({ length: CELLS + 1 }, (_, edge) => {
    const probability = normalCdf(score(edge));
    return marginal.partialMean(probability) - marginal.mean * probability;
  });
  const points = new Float64Array(CELLS).map((_, cell) => score(cell + 0.5));
  const integrals = points.map((_, cell) => excess[cell + 1] - excess[cell]);
  const step = (order: number) => ({ centre: 0, norm: Math.sqrt(order) });
  return transformedCovariance(points, integrals, step, HERMITE_TERMS, marginal.variance);
}

type Correlation = ReturnType<typeof fractionalCorrelation>;
type SecondOrder = Pick<Source, 'gamma' | 'workVariance' | 'selfSimilarity'>;

function secondOrder(covarianceOf: (r: number) => number, correlation: Correlation, d: number, slotSeconds: number) {
  const sums = covarianceSums((lag) => covarianceOf(correlation.at(lag)), correlation.roughLags);
  const hurst = d + 0.5;
  // Far out the correlation is small, and only the transform's linear part is left.
  const tailCovariance = (correlation.tailScale * covarianceOf(1e-9)) / 1e-9;
  const varianceAtOneSecond = tailCovariance / (2 * d * hurst * slotSeconds ** (2 * hurst));
  const varianceRate = d > 0 ? LONG_RANGE : sums.varianceRate(correlation.roughLags);
  const properties: SecondOrder = {
    gamma: typeof varianceRate === 'number' ? varianceRate / slotSeconds : varianceRate,
    workVariance: (seconds) => sums.sumVariance(wholeSlots(seconds, slotSeconds)),
    selfSimilarity: d > 0 ? { hurst, varianceAtOneSecond } : undefined,
  };
  return { properties, varianceRate, sumVariance: sums.sumVariance };
}

export const farima = defineModel({
  name: 'farima',
  title: 'F-ARIMA',
  summary: 'A fractional ARIMA process seen through a marginal; with d = 0, an ARMA process.',
  parameters: {
    ...frameFields,
    d: number(
      { title: 'Differencing d', description: 'The Hurst parameter less ½; 0 for no long-range dependence.' },
      { atLeast: 0, below: 0.5 },
    ),
    ar: coefficientList({ title: 'AR coefficients', description: 'The weights of earlier values.' }, 0).prefault([]),
    ma: coefficientList({ title: 'MA coefficients', description: 'The weights of earlier shocks.' }, 0).prefault([]),
  },
  check({ d, ...arma }, refuse) {
    checkStable('ar', arma, refuse);
    if (d > 0 && Math.abs(1 + sum(arma.ma)) < LEAST_MA_GAIN) {
      refuse('ma', `cancels the long memory of d: its sum must be at least ${LEAST_MA_GAIN} from −1, or d must be 0`);
    }
  },
  presets: [
    {
      name: 'Star Wars by F-ARIMA',
      origin: 'Krunz and Makowski, Table 2, with H = 0.8',
      parameters: { ...STAR_WARS, d: 0.3 },
    },
    {
      name: 'ARMA video',
      origin: 'An illustration',
      parameters: {
        slot: '40 ms',
        unit: '48 B',
        marginal: { type: 'gamma', shape: 4, rate: 0.03 },
        d: 0,
        ar: [0.9],
        ma: [-0.3],
      },
    },
  ],
  create({ slot: slotSeconds, unit, marginal: declared, d, ...arma }) {
    const marginal = createMarginal(declared, unit);
    const correlation = fractionalCorrelation(d, arma);
    const normal = declared.type === 'normal' ? declared : undefined;
    const transform: Transform = normal
      ? cutGaussian(normal.mean * unit, normal.std * unit)
      : { toBits: (z) => marginal.quantile(clamp(normalCdf(z), 1e-300, 1 - 1e-16)), linear: false };
    const common = {
      memorySeconds: correlation.memorySlots * slotSeconds,
      generator:
        d > 0 ? pathGenerator(correlation.at, transform, slotSeconds) : armaGenerator(arma, transform, slotSeconds),
    };

    if (normal && normal.mean >= UNCUT * normal.std) {
      const variance = (normal.std * unit) ** 2;
      const { properties, sumVariance, varianceRate } = secondOrder((r) => variance * r, correlation, d, slotSeconds);
      const autocovariance = (lag: number) => variance * correlation.at(lag);
      const form = { kind: 'gaussian' as const, slotSeconds, meanBits: normal.mean * unit, autocovariance };
      return { ...common, ...properties, ...gaussianProperties(form, sumVariance, varianceRate) };
    }

    const unknown = marginal.mgfLimit > 0 ? NO_FORMULA : HEAVY_TAIL;
    const independent = d === 0 && ![...arma.ar, ...arma.ma].some(Boolean);
    return {
      ...common,
      ...frameProperties(marginal, slotSeconds),
      ...(marginal.variance < Infinity
        ? secondOrder(hermiteCovariance(marginal), correlation, d, slotSeconds).properties
        : { gamma: d > 0 ? LONG_RANGE : INFINITE_VARIANCE, workVariance: INFINITE_VARIANCE }),
      ...(independent
        ? independentMoments(marginal, slotSeconds)
        : { effectiveBandwidth: d > 0 ? LONG_RANGE : unknown, workLogMgf: unknown }),
    };
  },
});
