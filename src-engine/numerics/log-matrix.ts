import { logSum } from './log-sum.ts';

/** A non-negative matrix held as the logs of its entries, so that no power of it overflows or underflows. */
type LogMatrix = number[][];

const SMALLEST_TRUSTED = 1e-250;

function scaled(logs: number[]) {
  const most = Math.max(...logs);
  return { logs, most, values: logs.map((entry) => Math.exp(entry - most)) };
}

function logProduct(a: LogMatrix, b: LogMatrix): LogMatrix {
  const columns = b[0].map((_, j) => scaled(b.map((row) => row[j])));
  return a.map(scaled).map((row) =>
    columns.map((column) => {
      let total = 0;
      for (let k = 0; k < b.length; k++) total += row.values[k] * column.values[k];
      if (total > SMALLEST_TRUSTED) return row.most + column.most + Math.log(total);
      return logSum(row.logs.map((entry, k) => entry + column.logs[k]));
    }),
  );
}

/** ln(v Mᵖ 1), from the logs of the row v and of M, in O(log p) products. */
export function logPowerSum(start: number[], matrix: LogMatrix, power: number): number {
  let row = [start];
  for (let rest = power; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) row = logProduct(row, matrix);
    if (rest > 1) matrix = logProduct(matrix, matrix);
  }
  return logSum(row[0]);
}
