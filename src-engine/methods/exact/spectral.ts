import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix, solve } from 'ml-matrix';
import { dot } from '../../numerics/vectors.ts';
import type { Measure } from '../../scenario/multiplex.ts';
import { driftsOf, statesOfSign, type JointChain } from './joint-chain.ts';

/** The error of an eigenvector's entry, beside the vector's length, for a chain that is not stiff. */
const ROUNDING_ERROR = 1e-14;
const RELATIVE_ERROR = 1e-5;
/** Two modes merge at the mean rate, so nearer than this many standard deviations they can't be told apart. */
const NEAREST_TO_MEAN = 1e-4;

/** The modes e^{−θx} at one capacity, in a system whose mean drift is negative. See docs/methods.md. */
interface Modes {
  /** |θ| of the decaying modes, and of the growing ones, whose first is θ = 0. */
  decaying: number[];
  growing: number[];
  /** How much of each decaying mode (rows) cancels each growing one (columns) over the filling states. */
  coupling: Matrix;
  /** For each decaying mode, its sum over all states and its length. */
  sums: number[];
  lengths: number[];
  spareBps: number;
}

/**
 * Solves a reversible chain's queue as a symmetric eigenproblem, several times as fast as doubling, and once for all
 * buffers. Each answer is undefined where rounding could spoil it.
 */
export class SpectralSolver {
  private readonly chain: JointChain;
  private readonly roots: number[];
  /** Its columns are a basis, less the stationary vector, in which the symmetrised generator is −I. */
  private readonly basis: Matrix;
  private readonly rateForm: Matrix;
  private readonly unitForm: Matrix;
  private readonly roundingError: number;
  private readonly modes = new Map<number, Modes>();

  constructor(chain: JointChain) {
    const { generator, stationary, bps } = chain;
    const likeliest = stationary.indexOf(Math.max(...stationary));
    const others = [...bps.keys()].filter((state) => state !== likeliest);
    const symmetric = new Matrix(
      others.map((i) => others.map((j) => (i === j ? 1 : -1) * Math.sqrt(generator.get(i, j) * generator.get(j, i)))),
    );
    const factor = inverse(new CholeskyDecomposition(symmetric).lowerTriangularMatrix).transpose();
    this.chain = chain;
    this.roots = stationary.map(Math.sqrt);
    this.basis = factor.addRow(likeliest, Matrix.zeros(1, others.length));
    this.rateForm = this.basis.transpose().mmul(this.basis.clone().mulColumnVector(bps));
    this.unitForm = this.basis.transpose().mmul(this.basis);
    const stiffness = Math.max(...symmetric.diag()) * Math.max(...this.unitForm.diag());
    this.roundingError = ROUNDING_ERROR * Math.max(1, stiffness / 100);
  }

  /** The overflow probability, or the bits lost a second. */
  solve(measure: Measure, capacityBps: number, bufferBits: number): number | undefined {
    const { stationary, bps } = this.chain;
    const meanBps = dot(stationary, bps);
    const variance = dot(
      stationary,
      bps.map((rate) => (rate - meanBps) ** 2),
    );
    if (Math.abs(capacityBps - meanBps) < NEAREST_TO_MEAN * Math.sqrt(variance)) return undefined;
    const modes = this.modes.get(capacityBps) ?? this.modesAt(capacityBps, Math.sign(capacityBps - meanBps));
    this.modes.set(capacityBps, modes);

    const { decaying, growing, coupling, sums, lengths, spareBps } = modes;
    const decays = decaying.map((theta) => Math.exp(-theta * bufferBits));
    const shares = coupling.getColumn(0);
    const noise = this.roundingError * Math.hypot(...shares);
    const trusted = (value: number, errors: number[]) =>
      dot(errors, decays) <= RELATIVE_ERROR * value ? value : undefined;
    if (measure === 'overflow') {
      const scale = Math.sqrt(spareBps);
      const weights = shares.map((share, j) => scale * share * sums[j]);
      const errors = shares.map(
        (share, j) => scale * (noise * Math.abs(sums[j]) + this.roundingError * lengths[j] * (noise + Math.abs(share))),
      );
      return trusted(dot(weights, decays), errors);
    }
    const reflection = coupling
      .clone()
      .mulColumnVector(decays.map(Math.sqrt))
      .mulRowVector(growing.map((theta) => Math.exp((-theta * bufferBits) / 2)));
    const first = reflection.getColumnVector(0);
    const crossing = first.dot(solve(Matrix.eye(decays.length).sub(reflection.mmul(reflection.transpose())), first));
    const checked = trusted(
      crossing,
      shares.map((share) => noise * (noise + 2 * Math.abs(share))),
    );
    // Overloaded, the link loses the excess and as much again as it idles.
    return checked === undefined ? undefined : spareBps * (checked + (capacityBps < meanBps ? 1 : 0));
  }

  /** `side` is −1 on an overloaded link, which is solved upside down. */
  private modesAt(capacityBps: number, side: number): Modes {
    const drifts = driftsOf(this.chain, capacityBps).map((drift) => side * drift);
    const spareBps = -dot(this.chain.stationary, drifts);
    const flux = Matrix.rowVector(drifts.map((drift, i) => drift * this.roots[i])).mmul(this.basis);
    const form = Matrix.mul(this.unitForm, -capacityBps).add(this.rateForm).mul(side);
    form.add(flux.transpose().mmul(flux).div(spareBps));
    // The eigenvalues are 1/θ, rising, so the slowest modes are the most accurate, and zero drift needs no special care.
    const { realEigenvalues: scales, eigenvectorMatrix } = new EigenvalueDecomposition(form, { assumeSymmetric: true });
    const shapes = this.basis.mmul(eigenvectorMatrix);
    shapes.add(Matrix.columnVector(this.roots).mmul(flux.mmul(eigenvectorMatrix).div(spareBps)));
    shapes.divRowVector(scales.map((scale) => Math.sqrt(Math.abs(scale))));

    const filling = statesOfSign(drifts, 1);
    const indices = [...scales.keys()];
    const decaying = indices.slice(scales.length - filling.length);
    const growing = indices.slice(0, statesOfSign(drifts, -1).length - 1);
    const speeds = filling.map((state) => Math.sqrt(drifts[state]));
    const cancelled = new Matrix(
      filling.map((state) => [this.roots[state] / Math.sqrt(spareBps), ...growing.map((l) => shapes.get(state, l))]),
    );
    const columns = decaying.map((j) => shapes.getColumn(j));
    return {
      decaying: decaying.map((j) => 1 / Math.abs(scales[j])),
      growing: [0, ...growing.map((l) => 1 / Math.abs(scales[l]))],
      coupling: solve(shapes.selection(filling, decaying).mulColumnVector(speeds), cancelled.mulColumnVector(speeds)),
      sums: columns.map((column) => dot(column, this.roots)),
      lengths: columns.map((column) => Math.hypot(...column)),
      spareBps,
    };
  }
}
