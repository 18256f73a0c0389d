import { formatProbability } from '../../src-engine/scenario/format.ts';
import type { Target } from '../../src-engine/scenario/multiplex.ts';
import type { Estimate } from '../../src-engine/simulation/result.ts';
import type { Guide, Point } from './figure.ts';

export function targetGuide({ probability }: Target): Guide {
  return { axis: 'y', value: probability, label: `Target ${formatProbability(probability, 3)}` };
}

/** No point where no event was seen: a bound is not a value. */
export function estimatePoints<Row>(rows: Row[], x: (row: Row) => number, estimate: (row: Row) => Estimate): Point[] {
  return rows.flatMap((row) => {
    const { value, low, high } = estimate(row);
    return value ? [{ x: x(row), y: value, low, high }] : [];
  });
}
