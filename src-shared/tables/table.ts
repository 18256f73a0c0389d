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
