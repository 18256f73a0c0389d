import { stationaryVector } from '../../numerics/markov.ts';

/** Detailed balance, πᵢqᵢⱼ = πⱼqⱼᵢ, for a generator or a transition matrix. */
export function isReversible(rows: number[][]): boolean {
  const stationary = stationaryVector(rows);
  return rows.every((row, i) =>
    row.every((rate, j) => {
      const [forth, back] = [stationary[i] * rate, stationary[j] * rows[j][i]];
      return j <= i || Math.abs(forth - back) <= 1e-11 * (forth + back);
    }),
  );
}
