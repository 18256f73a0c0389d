import { logAdd } from '../../numerics/log-sum.ts';
import { dot } from '../../numerics/vectors.ts';
import { LOG_NEGLIGIBLE, logDistances, logNoneOverAll, modesOf, type OnOffSystem } from './on-off-modes.ts';

/** The formula is 0/0 at the mean rate, so the capacity is kept this many standard deviations from it. */
const NEAREST_TO_MEAN = 1e-7;
const MAX_ITERATIONS = 200;

/** The matrix with entries rowScale[j] · columnScale[l] / (rows[j] − columns[l]). */
interface Cauchy {
  rows: Float64Array;
  columns: Float64Array;
  rowScale: Float64Array;
  columnScale: Float64Array;
}

/** ln of the rate at which identical on/off sources lose fluid from a finite buffer, at any load. */
export function onOffLogLossRate({ sources, lambda, capacity }: OnOffSystem, buffer: number): number {
  if (buffer === 0) return logBinomialExcess({ sources, lambda, capacity });
  const mean = (sources * lambda) / (1 + lambda);
  const deviation = Math.sqrt(sources * lambda) / (1 + lambda);
  const gap = Math.max(Math.abs(capacity - mean), NEAREST_TO_MEAN * Math.min(deviation, mean, sources - mean));
  if (capacity >= mean) return Math.log(gap) + logCrossing({ sources, lambda, capacity: mean + gap }, buffer);
  // Overloaded, the link loses the excess and as much again as it idles; idling is loss with on and off exchanged.
  const mirror = { sources, lambda: 1 / lambda, capacity: sources - mean + gap };
  return logAdd(Math.log(mean - capacity), Math.log(gap) + logCrossing(mirror, buffer * lambda));
}

/** With no buffer, all that exceeds the capacity is lost. Every mode would count, so this saves a factor of N. */
function logBinomialExcess({ sources, lambda, capacity }: OnOffSystem): number {
  let logMass = -sources * Math.log1p(1 / lambda);
  let logExcess = -Infinity;
  for (let on = sources; on > capacity; on--) {
    logExcess = logAdd(logExcess, logMass + Math.log(on - capacity));
    logMass += Math.log(on / (lambda * (sources - on + 1)));
  }
  return logExcess;
}

/**
 * ln of the loss rate over the spare capacity. The boundary conditions couple decaying and growing modes through a Cauchy
 * matrix A of positive entries and norm below 1, and the answer is aᵀ(I − AAᵀ)⁻¹a, where a is the column of θ = 0: see
 * docs/methods.md. Modes that die out within the buffer are left out.
 */
function logCrossing(system: OnOffSystem, buffer: number): number {
  const { decaying, growing } = modesOf(system);
  const logSquaredScale = (own: Float64Array, other: Float64Array, k: number, side: number) =>
    side * logNoneOverAll(system, k, own[k]) +
    logDistances(other, own[k]) -
    logDistances(own, own[k], k) -
    Math.abs(own[k]) * buffer;

  const logColumns: number[] = [];
  for (let l = 0; l < growing.length && growing[l] * buffer > LOG_NEGLIGIBLE; l++) {
    logColumns.push(logSquaredScale(growing, decaying, l, -1));
  }
  const logRows: number[] = [];
  let logSquaredNorm = -Infinity;
  for (let j = 0; j < decaying.length && -decaying[j] * buffer >= logSquaredNorm + LOG_NEGLIGIBLE; j++) {
    logRows.push(logSquaredScale(decaying, growing, j, 1));
    logSquaredNorm = logAdd(logSquaredNorm, logRows[j] + logColumns[0] - 2 * Math.log(decaying[j]));
  }

  const shift = Math.max(...logRows);
  const matrix: Cauchy = {
    rows: decaying.subarray(0, logRows.length),
    columns: growing.subarray(0, logColumns.length),
    rowScale: Float64Array.from(logRows, (value) => Math.exp((value - shift) / 2)),
    columnScale: Float64Array.from(logColumns, (value) => Math.exp((value + shift) / 2)),
  };
  const firstColumn = matrix.rowScale.map((scale, j) => scale / matrix.rows[j]);
  return logSquaredNorm + Math.log(inverseForm(matrix, firstColumn) / dot(firstColumn, firstColumn));
}

/** (I − AAᵀ)v, one column of A at a time: the whole of it could take hundreds of megabytes. */
function apply({ rows, columns, rowScale, columnScale }: Cauchy, vector: Float64Array): Float64Array {
  const result = vector.slice();
  const column = new Float64Array(rows.length);
  for (let l = 0; l < columns.length; l++) {
    let projection = 0;
    for (let j = 0; j < rows.length; j++) {
      column[j] = rowScale[j] / (rows[j] - columns[l]);
      projection += column[j] * vector[j];
    }
    projection *= columnScale[l] ** 2;
    for (let j = 0; j < rows.length; j++) result[j] -= projection * column[j];
  }
  return result;
}

/** vᵀ(I − AAᵀ)⁻¹v by conjugate gradients. A's singular values fall geometrically, so a few steps do. */
function inverseForm(matrix: Cauchy, vector: Float64Array): number {
  let [residual, direction] = [vector, vector];
  let squaredResidual = dot(vector, vector);
  let form = 0;
  for (let count = 0; count < MAX_ITERATIONS && squaredResidual > 1e-14 * form; count++) {
    const image = apply(matrix, direction);
    const step = squaredResidual / dot(direction, image);
    form += step * squaredResidual;
    const next = residual.map((value, j) => value - step * image[j]);
    const nextSquared = dot(next, next);
    const carried = nextSquared / squaredResidual;
    direction = direction.map((value, j) => next[j] + carried * value);
    [residual, squaredResidual] = [next, nextSquared];
  }
  return form;
}
