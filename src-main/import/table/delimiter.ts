import Papa from 'papaparse';
import { parseUnit } from '../../../src-engine/scenario/units.ts';
import { readTime } from './dates.ts';
import { readNumber, type DecimalMark } from './numbers.ts';

/** Stands for runs of spaces and tabs. */
export const SPACES = ' ';
/** Occurs in no text, so each line is one cell. */
const ONE_COLUMN = '\x1f';

export const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*$/im;
const LINES_EXAMINED = 200;
const CONTINUES_CELL = /^([ap]m|utc|gmt|[+-]\d\d:?\d\d|\d\d?:\d\d(:[\d.]+)?\S*)$/i;

/** Splits at spaces, but not in quotes, inside a date and its time, or before a unit. */
export function splitAtSpaces(line: string): string[] {
  const cells: string[] = [];
  for (const word of line.match(/"[^"]*"|[^ \t]+/g) ?? []) {
    const last = cells.at(-1);
    const plain = !Number.isNaN(Number(word)) && word[0] !== '+';
    const joins =
      last !== undefined &&
      !plain &&
      (/^([[(]|no\.$)/i.test(word) ||
        (/\d$/.test(last) &&
          ((word.length > 1 && parseUnit(word)) || (CONTINUES_CELL.test(word) && readTime(`${last} ${word}`)))));
    if (joins) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word[0] === '"' ? word.slice(1, -1) : word);
  }
  return cells;
}

export function mostCommon<Item>(items: Item[]): Item | undefined {
  const groups = [...Map.groupBy(items, (item) => item).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

function share<Item>(items: Item[], test: (item: Item) => unknown): number {
  return items.filter(test).length / items.length;
}

/** More than a stray line or a title would explain. */
function areRagged(widths: number[]): boolean {
  const usual = mostCommon(widths);
  return share(widths, (width) => width === usual) < 0.9;
}

function cellsOf(line: string, delimiter: string): string[] {
  return Papa.parse<string[]>(line, { delimiter }).data[0] ?? [];
}

/** Lines like "1,234" or "12,5" are single numbers if their header has no comma or, with no header, many have none. */
function commasAreInNumbers(lines: string[], all: string[]): boolean {
  if (share(lines, readNumber) < 0.7) return false;
  const header = all[all.findIndex(readNumber) - 1];
  if (header !== undefined && !header.startsWith('#')) return cellsOf(header, ',').length === 1;
  return areRagged(lines.filter(readNumber).map((line) => line.split(',').length));
}

/** Whether commas part the cells, rather than mark decimals between spaces. */
function commasPartCells(lines: string[]): boolean {
  if (share(lines, (line) => readTime(line.split(',')[0])) > 0.5) return true;
  const isWhole = (cell: string) =>
    !cell.endsWith(',') && (readNumber(cell) ?? readTime(cell) ?? /^\p{L}+$/u.test(cell));
  return share(lines.map(splitAtSpaces), (cells) => cells.length > 1 && cells.every(isWhole)) <= 0.9;
}

/** Whether spaces part the cells, rather than group thousands. */
function spacesPartCells(lines: string[]): boolean {
  const widthOf = (line: string) => splitAtSpaces(line).length;
  const grouped =
    share(lines, readNumber) > 0.9 &&
    (areRagged(lines.filter(readNumber).map(widthOf)) || lines.some((line) => / 0\d\d/.test(line)));
  return !grouped && share(lines, (line) => widthOf(line) > 1) > 0.5;
}

/** Papaparse's own guess takes the commas in 6,230,928.09 for delimiters, and knows nothing of spaces. */
export function detectDelimiter(text: string, decimal?: DecimalMark): string {
  const declared = SEPARATOR_LINE.exec(text.slice(0, 200))?.[1];
  if (declared && !Papa.BAD_DELIMITERS.includes(declared)) return declared;
  const all = text.split('\n').filter((line) => /[^\s,;"=-]/.test(line));
  const lines = all.filter((line) => /\d/.test(line) && !line.startsWith('#')).slice(-LINES_EXAMINED);
  const splits = (delimiter: string) =>
    share(lines, (line) => line.includes(delimiter) && cellsOf(line, delimiter).length > 1) > 0.5;

  // Double tabs only line the columns up.
  if (share(lines, (line) => line.trim().includes('\t\t') && !/[^\t]\t[^\t]/.test(line)) > 0.9) return SPACES;
  const delimiter = ['\t', ';', '|'].find(splits);
  if (delimiter) return delimiter;
  if (splits(',') && commasPartCells(lines)) {
    const inNumbers = commasAreInNumbers(lines, all) || (decimal === 'comma' && share(lines, readNumber) > 0.9);
    return inNumbers ? ONE_COLUMN : ',';
  }
  return spacesPartCells(lines) ? SPACES : ONE_COLUMN;
}
