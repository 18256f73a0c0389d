import { RatioTally } from '../interval.ts';
import type { Estimator } from './estimator.ts';

/** A falling curve over replications: one ratio for each level or buffer, all with the same base. */
export class CurveTally {
  readonly points: RatioTally[] = [];
  /** Stands for every point that no replication has reached. */
  private readonly unreached = new RatioTally();

  /** Points before `from` were not measured in this replication. */
  add(amounts: Float64Array, base: number, from = 0): void {
    const { points } = this;
    while (points.length < Math.max(from, amounts.length)) points.push(this.unreached.copy());
    for (let index = from; index < points.length; index++)
      points[index].add(index < amounts.length ? amounts[index] : 0, base);
    this.unreached.add(0, base);
  }

  at(index: number): RatioTally {
    return this.points[index] ?? this.unreached;
  }

  /** The curve falls, so it is bounded by the nearest point before `index` that was seen often enough. */
  boundAt(index: number, estimator: Estimator): number {
    const seen = this.points.slice(0, index + 1).findLast(estimator.isWellSeen);
    return seen ? estimator.probability(seen).high : Infinity;
  }
}
