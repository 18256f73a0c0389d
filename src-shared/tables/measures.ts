import type { Measure } from '../../src-engine/scenario/multiplex.ts';
import type { TitledTable } from './table.ts';

export const MEASURE_TITLES: Record<Measure, string> = { overflow: 'Overflow', loss: 'Loss' };

/** One thing that a simulation measured. */
export interface MeasureRow {
  title: string;
  help: string;
  value: string;
  interval: string;
}

export function measureTable(rows: MeasureRow[]): TitledTable {
  const cells = rows.map(({ title, value, interval }) => [title, value, interval]);
  return { title: 'Measures', head: ['Measure', 'Value', '95% interval'], rows: cells };
}
