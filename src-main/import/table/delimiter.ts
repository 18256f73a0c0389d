import Papa from 'papaparse';
import { parseUnit } from '../../../src-engine/scenario/units.ts';
import { readTime } from './dates.ts';
import { readNumber, type DecimalMark } from './numbers.ts';

/** Stands for runs of spaces and tabs. */
export const SPACES = ' ';
/** Occurs in no text, so each line is one cell. */
export const ONE_COLUMN = '\x1f';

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

function cellsOf(line: string, delimiter: string): string[] {
  return Papa.parse<string[]>(line, { delimiter }).data[0] ?? [];
}

/** Lines like "1,234" or "12,5" are single numbers if some have no comma, or the header has none. */
function commasAreInNumbers(lines: string[], header: string | undefined): boolean {
  if (share(lines, readNumber) < 0.9) return false;
  const widths = new Set(lines.filter(readNumber).map((line) => line.split(',').length));
  return widths.size > 1 || (header !== undefined && !header.includes(','));
}

/** Papaparse's own guess takes the commas in 6,230,928.09 for delimiters, and knows nothing of spaces. */
export function detectDelimiter(text: string, decimal?: DecimalMark): string {
  const declared = SEPARATOR_LINE.exec(text.slice(0, 200))?.[1];
  if (declared && !Papa.BAD_DELIMITERS.includes(declared)) return declared;
  const all = text.split('\n').filter((line) => /[^\s,;"]/.test(line) && !line.startsWith('#'));
  const lines = all.filter((line) => /\d/.test(line)).slice(-LINES_EXAMINED);
  const splits = (delimiter: string) =>
    share(lines, (line) => line.includes(delimiter) && cellsOf(line, delimiter).length > 1) > 0.5;

  // Double tabs only line the columns up.
  if (share(lines, (line) => line.trim().includes('\t\t') && !/[^\t]\t[^\t]/.test(line)) > 0.9) return SPACES;
  const delimiter = ['\t', ';', '|'].find(splits);
  if (delimiter) return delimiter;
  if (
    commasAreInNumbers(
      lines,
      all.slice(0, 30).findLast((line) => /^\s*"?\p{L}/u.test(line) && !/\d\s*$/.test(line)),
    )
  )
    return ONE_COLUMN;
  const spaced = lines.map(splitAtSpaces);
  const spacedNumbers =
    share(
      spaced,
      (cells) =>
        cells.length > 1 &&
        cells.every((cell) => readNumber(cell) ?? readTime(cell) ?? /^\p{L}+$/u.test(cell)) &&
        !cells.some((cell) => cell.endsWith(',')),
    ) > 0.9;
  const datesBeforeCommas = share(lines, (line) => readTime(line.split(',')[0])) > 0.5;
  if (splits(',') && (datesBeforeCommas || !spacedNumbers) && !(decimal === 'comma' && share(lines, readNumber) > 0.9))
    return ',';
  const ragged = new Set(spaced.map((cells) => cells.length)).size > 1;
  const groupedNumbers = share(lines, readNumber) > 0.9 && (ragged || lines.some((line) => / 0\d\d/.test(line)));
  return share(spaced, (cells) => cells.length > 1) > 0.5 && !groupedNumbers ? SPACES : ONE_COLUMN;
}
