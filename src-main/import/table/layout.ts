import { InputError } from '../../../src-engine/input-error.ts';
import { parseUnit } from '../../../src-engine/scenario/units.ts';
import { readTime } from './dates.ts';
import { mostCommon, SEPARATOR_LINE, SPACES, splitAtSpaces } from './delimiter.ts';
import { isMissing, narrowed, readNumber } from './numbers.ts';
import type { Rows } from './rows.ts';

type CellType = 'number' | 'date' | 'text' | 'empty';

export interface Column {
  index: number;
  /** Empty without a header. */
  name: string;
  type: CellType;
  /** Its cells in the first rows of data. */
  cells: string[];
}

export interface Layout {
  columns: Column[];
  /** Titles, notes and the header. */
  preamble: string[][];
}

const ROWS_EXAMINED = 500;
const MOST_COLUMNS = 2000;
const COMMENT = /^\s*(#(?!n\/a|nv\b|div|value|ref|num|name|#)|%|\/\/|```)/i;

export const isComment = (cells: string[]) => COMMENT.test(cells[0] ?? '');
export const isBlank = (cells: string[]) => cells.every((cell) => cell.trim() === '');
const isRuler = (cells: string[]) => /^[\s#=+|:*_-]*$/.test(cells.join(''));
const isValue = (type: CellType | undefined) => type === 'number' || type === 'date';

function typeOf(cell = ''): CellType {
  if (isMissing(cell)) return 'empty';
  // No traffic is as large as 20240305120000.
  if (readNumber(cell)) return /^\s*\d{14}\s*$/.test(cell) && readTime(cell) ? 'date' : 'number';
  return readTime(cell) ? 'date' : 'text';
}

/** A tie goes to the later rows, as the first may be a header. */
function usualType(types: CellType[]): CellType {
  return mostCommon(types.filter((type) => type && type !== 'empty').reverse()) ?? 'empty';
}

/** The first row that fits the columns' types, or an earlier one that fits but for a bad value. */
function firstDataRow(rows: CellType[][], types: CellType[]): number {
  const key = Math.max(types.indexOf('date'), 0) || types.findIndex(isValue);
  const fits = (row: CellType[]) =>
    row[key] === types[key] &&
    types.every((type, i) => !isValue(type) || row[i] === type || row[i] === 'empty') &&
    (types.length === 1 ||
      row.filter((type) => type !== 'empty').length > 1 ||
      types.filter((type) => type !== 'empty').length === 1);
  let first = rows.findIndex(fits);
  while (first > 0 && rows[first - 1][key] === types[key] && rows[first - 1].length >= types.length) first--;
  return first;
}

/** The header's cells, split afresh where it was typed with other spacing than the data. */
function namesIn(header: string[], width: number, delimiter?: string): string[] | undefined {
  const cells = header
    .map(narrowed)
    .map((cell, i) => (i === 0 && cell.trim() !== '#' ? cell.replace(COMMENT, '') : cell).trim());
  if (delimiter === SPACES && cells[0] === '#' && cells.length > width) cells.shift();
  if (delimiter === SPACES) return cells.length === width ? cells : undefined;
  const oneComment = isComment(header) && width > 1 && !cells.slice(1).some(Boolean);
  if (cells.length >= width && !oneComment) return cells;
  if (delimiter !== '\t' && !oneComment) return undefined;
  const text = cells.join('\t').trim();
  return [text.split(/\s{2,}|\t/), splitAtSpaces(text)].find((names) => names.length >= width);
}

function headerNames(preamble: string[][], width: number, delimiter?: string): string[] {
  const rows = preamble.filter((cells) => !isRuler(cells) && !SEPARATOR_LINE.test(cells.join(delimiter)));
  const [last, above] = rows
    .slice(-2)
    .reverse()
    .map((cells) => namesIn(cells, width, delimiter));
  const units = last?.map((cell) => cell.replace(/^[[(]|[\])]$/g, '').replace(/^[-–]$/, ''));
  const onlyUnits = units?.every((unit) => unit === '' || parseUnit(unit));
  if (last && above?.every(Boolean) && onlyUnits && width > 1 && above.length === last.length)
    return above.map((name, i) => (units?.[i] ? `${name} (${last[i]})` : name));
  return last ?? [];
}

/** Finds where the data start, and each column's name and type. */
export function layoutOf({ sample, delimiter }: Rows): Layout {
  const rows = sample.slice(0, ROWS_EXAMINED);
  if (rows.some((cells) => cells.length > MOST_COLUMNS))
    throw new InputError(`A row has over ${MOST_COLUMNS} cells: put the values in a column, one a line.`);
  const cellTypes = rows.map((cells) => (isComment(cells) ? [] : cells.map(typeOf)));
  const withValues = cellTypes.filter((row) => row.some(isValue));
  const width = mostCommon(withValues.map((row) => row.length).reverse()) ?? 0;
  const types = Array.from({ length: width }, (_, index) => usualType(withValues.map((row) => row[index])));
  const first = types.includes('number') ? firstDataRow(cellTypes, types) : -1;
  if (first < 0)
    throw new InputError(
      'The file has no data: no rows of numbers were found at its start. A unit beside a number must be one like kB or Mb/s.',
    );

  const preamble = rows.slice(0, first);
  const names = headerNames(preamble, width, delimiter);
  const data = rows.filter((_, i) => i >= first && cellTypes[i].some(isValue));
  const columns = Array.from({ length: Math.max(width, names.length) }, (_, index) => ({
    index,
    name: names[index] ?? '',
    type: types[index] ?? 'empty',
    cells: data.map((cells) => cells[index]?.trim() ?? ''),
  }));
  return { columns, preamble };
}
