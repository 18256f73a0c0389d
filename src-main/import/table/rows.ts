import type { ColumnHints } from './number-column.ts';

export type RowListener = (cells: string[], line: number) => void;

/** A table's cells as text, wherever they came from. */
export interface Rows extends ColumnHints {
  /** The first rows, from which the layout is worked out. Row i is `each`'s i-th. */
  sample: string[][];
  each(listener: RowListener): Promise<void>;
}
