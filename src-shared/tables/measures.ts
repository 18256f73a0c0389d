import type { MeasureRow } from './simulation.ts';
import type { TitledTable } from './study.ts';

export function measureTable(rows: MeasureRow[]): TitledTable {
  const cells = rows.map(({ title, value, interval }) => [title, value, interval]);
  return { title: 'Measures', head: ['Measure', 'Value', '95% interval'], rows: cells };
}
