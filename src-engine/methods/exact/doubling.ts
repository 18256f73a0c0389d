import { LuDecomposition, Matrix } from 'ml-matrix';
import { dot, sum } from '../../numerics/vectors.ts';
import type { Measure } from '../../scenario/multiplex.ts';
import { driftsOf, statesOfSign, type JointChain } from './joint-chain.ts';

/** With k doublings, a probability p is off by about |ln p|³ / (12·4ᵏ) of itself. */
const RELATIVE_ERROR = 1e-5;
const LEAST_DOUBLINGS = 13;
const MAX_FURTHER_DOUBLINGS = 120;

/**
 * Where the fluid level leaves a band of levels, by the state in which it enters (rows) and leaves (columns). It enters
 * at the bottom in a filling state, or at the top in a draining one.
 */
interface Band {
  upThrough: Matrix;
  upBack: Matrix;
  downThrough: Matrix;
  downBack: Matrix;
}

/** numerator · denominator⁻¹. Factoring the transpose of an M-matrix swaps no rows, so tiny entries keep their digits. */
function divide(numerator: Matrix, denominator: Matrix): Matrix {
  return new LuDecomposition(denominator.transpose()).solve(numerator.transpose()).transpose();
}

const oneLess = (matrix: Matrix) => Matrix.eye(matrix.rows).sub(matrix);

/** Each row of a band is a distribution. Restoring that stops rounding errors from doubling with the band. */
function normalized(band: Band): Band {
  for (const [through, back] of [
    [band.upThrough, band.upBack],
    [band.downThrough, band.downBack],
  ]) {
    const backSums = back.sum('row');
    const totals = through.sum('row').map((total, row) => total + backSums[row]);
    through.divColumnVector(totals);
    back.divColumnVector(totals);
  }
  return band;
}

/** One band on top of its like: the level may bounce between them any number of times. */
function doubled({ upThrough, upBack, downThrough, downBack }: Band): Band {
  const bounces = divide(Matrix.eye(upBack.rows), oneLess(upBack.mmul(downBack)));
  const fromBelow = upThrough.mmul(bounces);
  const fromAbove = downThrough.mmul(downBack).mmul(bounces);
  const backDown = upBack.mmul(downThrough);
  return normalized({
    upThrough: fromBelow.mmul(upThrough),
    upBack: fromBelow.mmul(backDown).add(upBack),
    downThrough: downThrough.mmul(downThrough).add(fromAbove.mmul(backDown)),
    downBack: fromAbove.mmul(upThrough).add(downBack),
  });
}

/** A band by the trapezoid rule, from rates of change per bit with the filling states first. */
function thinBand(perBit: Matrix, filling: number, bits: number): Band {
  const half = Matrix.mul(perBit, bits / 2);
  const exits = divide(Matrix.eye(half.rows).add(half), oneLess(half));
  const [up, all] = [filling - 1, half.rows - 1];
  return {
    upThrough: exits.subMatrix(0, up, 0, up),
    upBack: exits.subMatrix(0, up, filling, all),
    downThrough: exits.subMatrix(filling, all, filling, all),
    downBack: exits.subMatrix(filling, all, 0, up),
  };
}

/** The chain watched only while the level moves, and the stationary weight of each state in which it next does. */
function whileMoving({ generator, stationary }: JointChain, moving: number[], still: number[]) {
  const rates = generator.selection(moving, moving);
  const weights = Matrix.rowVector(moving.map((state) => stationary[state]));
  if (still.length > 0) {
    const exits = divide(Matrix.eye(still.length), generator.selection(still, still).neg()).mmul(
      generator.selection(still, moving),
    );
    rates.add(generator.selection(moving, still).mmul(exits));
    weights.add(Matrix.rowVector(still.map((state) => stationary[state])).mmul(exits));
  }
  return { rates, weights: weights.getRow(0) };
}

/** The chance of ever returning to the top of a bottomless band. It solves the fluid queue's Riccati equation. */
function returnFromBelow(band: Band): Matrix {
  for (let count = 0; count < MAX_FURTHER_DOUBLINGS && Math.max(...band.upThrough.sum('row')) > 1e-12; count++) {
    band = doubled(band);
  }
  return band.downBack;
}

/**
 * The overflow probability, or the bits lost a second, of any fluid queue with states that fill and states that drain. A
 * thin band is doubled until it is the buffer. Only probabilities are added and multiplied, so small ones stay accurate.
 */
export function solveByDoubling(chain: JointChain, measure: Measure, capacityBps: number, bufferBits: number): number {
  const drifts = driftsOf(chain, capacityBps);
  const filling = statesOfSign(drifts, 1);
  const moving = [...filling, ...statesOfSign(drifts, -1)];
  const { rates, weights } = whileMoving(chain, moving, statesOfSign(drifts, 0));
  const perBit = rates.divColumnVector(moving.map((state) => Math.abs(drifts[state])));
  // Any thicker, and the trapezoid rule gives negative probabilities.
  const thickestBits = 2 / Math.max(...perBit.diag().map(Math.abs));

  const solve = (doublings: number) => {
    let band = thinBand(perBit, filling.length, bufferBits / 2 ** doublings);
    for (let count = 0; count < doublings && bufferBits > 0; count++) band = doubled(band);
    if (measure === 'loss') {
      const inflows = filling.map((state) => chain.stationary[state] * drifts[state]);
      return dot(inflows, band.upThrough.sum('row'));
    }
    const returns = returnFromBelow(bufferBits < thickestBits ? thinBand(perBit, filling.length, thickestBits) : band);
    const rising = Matrix.rowVector(weights.slice(filling.length))
      .mmul(returns)
      .addRowVector(weights.slice(0, filling.length));
    return sum(
      divide(rising, oneLess(band.upBack.mmul(returns)))
        .mmul(band.upThrough)
        .getRow(0),
    );
  };
  const doublings = Math.max(LEAST_DOUBLINGS, Math.ceil(Math.log2(bufferBits / thickestBits)));
  const value = solve(doublings);
  const depth = Math.abs(Math.log(measure === 'loss' ? value / capacityBps : value));
  const needed = Math.ceil(Math.log2(depth ** 3 / (12 * RELATIVE_ERROR)) / 2);
  return value > 0 && needed > doublings + 1 ? solve(needed) : value;
}
