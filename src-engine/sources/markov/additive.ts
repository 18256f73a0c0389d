import { Matrix } from 'ml-matrix';
import { decline, type OrDeclined } from '../../declined.ts';
import { logPowerSum } from '../../numerics/log-matrix.ts';
import { excessRewards, stationaryVector } from '../../numerics/markov.ts';
import { logPerronRoot, perronRoot } from '../../numerics/perron.ts';
import { clamp, dot } from '../../numerics/vectors.ts';

/** Finite horizons take dense matrix powers, and methods ask for thousands of them. */
const MAX_HORIZON_STATES = 32;

/**
 * A stationary chain that earns a reward in each state; Y(t) is the total over t seconds, or t slots. `gains` are what
 * each state adds to the exponent in unit time: θ times the rate, for a fluid.
 */
interface AdditiveChain {
  stationary: Float64Array;
  mean: number;
  /** Of the reward at an instant. */
  variance: number;
  /** lim Var Y(t) / t. */
  varianceRate: number;
  /** About how long the chain remembers its reward. */
  memory: number;
  /** lim ln E e^{∫gain} / t. */
  growthRate(gains: number[]): number;
  /** ln E e^{∫gain} over t. */
  logMgf(gains: number[], t: number): number;
  /** Var Y(t). */
  totalVariance(t: number): number;
}

export function overFiniteHorizon<T>({ stationary }: AdditiveChain, formula: T): OrDeclined<T> {
  if (stationary.length <= MAX_HORIZON_STATES) return formula;
  return decline(`has over ${MAX_HORIZON_STATES} states, too many for formulas over a finite time`);
}

function moments(rows: number[][], rewards: number[]) {
  const stationary = stationaryVector(rows);
  const mean = dot(stationary, rewards);
  const centred = rewards.map((reward) => reward - mean);
  const weighted = centred.map((reward, i) => reward * stationary[i]);
  const excess = excessRewards(rows, stationary, centred);
  const spread = (values: ArrayLike<number>) => Math.max(...Array.from(values)) - Math.min(...Array.from(values));
  const memory = spread(rewards) > 0 ? spread(excess) / spread(rewards) : 0;
  return { stationary, mean, centred, weighted, memory, variance: dot(weighted, centred), sum: dot(weighted, excess) };
}

/** e^{M} by Taylor's series, for a norm under 1/8. */
function smallExponential(matrix: Matrix): Matrix {
  const identity = Matrix.eye(matrix.rows);
  let series = identity;
  for (let order = 10; order > 0; order--) series = matrix.mmul(series).div(order).add(identity);
  return series;
}

/** Each squaring doubles any error in the sums of the chain's rows, so they are set back to 1. */
function squared(bordered: Matrix, states: number): Matrix {
  const square = bordered.mmul(bordered);
  const chain = square.subMatrix(0, states - 1, 0, states - 1);
  return square.setSubMatrix(chain.divColumnVector(chain.sum('row')), 0, 0);
}

const halvingsFor = (norm: number) => Math.max(0, Math.ceil(Math.log2(8 * norm)));

/** Van Loan's device: in powers or the exponential of this matrix, the last column sums the rewards twice over. */
function withDoubleSum(rows: number[][], centred: number[], diagonal: number): Matrix {
  const zeros = centred.map(() => 0);
  const bordered = rows.map((row, i) => [...row, centred[i], 0]);
  return new Matrix([...bordered, [...zeros, diagonal, 1], [...zeros, 0, diagonal]]);
}

export function continuousChain(generator: number[][], rewards: number[]): AdditiveChain {
  const { stationary, mean, variance, memory, centred, weighted, sum } = moments(generator, rewards);
  const fastest = Math.max(...generator.map((row, i) => -row[i]));
  return {
    stationary,
    mean,
    variance,
    memory,
    varianceRate: Math.max(0, 2 * sum),
    growthRate: (gains) => perronRoot(generator, gains, dot(stationary, gains)),
    logMgf(gains, t) {
      const most = Math.max(...gains);
      const norm = (2 * fastest + most) * t;
      if (norm > 1e300) return most * t;
      const steps = 2 ** halvingsFor(norm);
      const step = smallExponential(new Matrix(generator).add(Matrix.diag(gains)).mul(t / steps));
      const logs = step.to2DArray().map((row) => row.map((entry) => Math.log(Math.max(0, entry))));
      return clamp(logPowerSum(Array.from(stationary, Math.log), logs, steps), dot(stationary, gains) * t, most * t);
    },
    totalVariance(t) {
      const halvings = halvingsFor(2 * fastest * t);
      let power = smallExponential(withDoubleSum(generator, centred, 0).mul(t / 2 ** halvings));
      for (let i = 0; i < halvings; i++) power = squared(power, generator.length);
      return Math.max(0, 2 * dot(weighted, power.getColumn(power.columns - 1)));
    },
  };
}

export function slottedChain(transition: number[][], rewards: number[]): AdditiveChain {
  const { stationary, mean, variance, memory, centred, weighted, sum } = moments(transition, rewards);
  return {
    stationary,
    mean,
    variance,
    memory,
    varianceRate: Math.max(0, 2 * sum - variance),
    growthRate: (gains) => logPerronRoot(transition, gains, dot(stationary, gains)),
    logMgf(gains, slots) {
      const logs = transition.map((row) => row.map((entry, j) => Math.log(entry) + gains[j]));
      const total = logPowerSum(Array.from(stationary, Math.log), logs, slots);
      return clamp(total, dot(stationary, gains) * slots, Math.max(...gains) * slots);
    },
    totalVariance(slots) {
      const power = withDoubleSum(transition, centred, 1).mpow(slots + 1);
      return Math.max(0, 2 * dot(weighted, power.getColumn(power.columns - 1)) - slots * variance);
    },
  };
}
