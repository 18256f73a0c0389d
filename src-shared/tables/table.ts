export interface TextTable {
  head: string[];
  rows: string[][];
}

export type TitledTable = TextTable & { title: string };

/** For a spreadsheet: numbers stay numbers, and each heading carries its unit. */
export interface NumberTable {
  head: string[];
  rows: (number | string | null)[][];
}

export const NONE = '—';

export function orNone(value: number | null | undefined, format: (value: number) => string): string {
  return value == null ? NONE : format(value);
}

export function fixed(value: number | null | undefined, digits = 2): string {
  return orNone(value, (number) => number.toFixed(digits).replace('-', '−'));
}

/** The first rows of a user's file may be short of a cell. */
export function isProseColumn({ rows }: TextTable, column: number): boolean {
  return rows.some((row) => (row[column] ?? '').split(/\s+/).filter((word) => /^[a-z]{3,}/i.test(word)).length > 3);
}
