import { DateTime, Info } from 'luxon';
import { POWERS_OF_TEN } from './numbers.ts';

/** Midnight in seconds since 1970 under each order of day and month: NaN under an order that can't have written it. */
export interface WrittenDay {
  dmy: number;
  mdy: number;
}

/** A cell taken apart. `before` and `after` surround the clock, and rarely change from row to row. */
export interface WrittenTime {
  /** Undefined for a time of day alone. */
  day?: WrittenDay;
  before: string;
  after: string;
  clockSeconds: number;
  meridiem?: 'am' | 'pm';
  utcOffsetSeconds?: number;
}

const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'ru', 'tr', 'hu'];
const CONTRACTED_MONTHS = new Map([
  ['mrz', 'märz'],
  ['mrt', 'maart'],
]);
const CLOCK = /(?<![\d:])(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?/;
/** 14.05.00, 14-05-00 or 14h05, after a date. */
const CLOCK_WITHOUT_COLONS = /(?<=\d(?:[ T_]|, | klo | kl\. | à ))(\d\d?)[.h-](\d\d)(?:[.-](\d\d))?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)[T _-]?(\d\d):?(\d\d):?(\d\d)?(Z?)$/;
const COLON_AFTER_YEAR = /(?<=[/a-z]\d{4}):/i;
const MERIDIEM = /^\s*([ap])\.? ?m\b\.?/i;
/** Chinese, Japanese and Korean put these before the clock. */
const LEADING_MERIDIEM = /(上午|午前|오전)|下午|午後|오후/;
const END_OF_RANGE = /\s[-–]\s.*/;
const OFFSET = /^\s*(?:(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?(?!\d)|Z\b|UTC\b|GMT\b)/;
const LONGEST_TIME = 80;

let monthNames: string[][] | undefined;

function monthOf(word: string): number | undefined {
  monthNames ??= MONTH_LANGUAGES.map((locale) =>
    Info.monthsFormat('long', { locale }).map((name) => name.toLowerCase()),
  );
  const start = CONTRACTED_MONTHS.get(word) ?? word;
  const index = monthNames.map((names) => names.findIndex((name) => name.startsWith(start))).find((i) => i >= 0);
  return index === undefined ? undefined : index + 1;
}

function midnight(yearText: string, month: number, day: number): number {
  if (yearText.length !== 2 && yearText.length !== 4) return NaN;
  const year = Number(yearText) + (yearText.length === 4 ? 0 : Number(yearText) < 70 ? 2000 : 1900);
  return DateTime.utc(year, month, day).toSeconds();
}

function readDay(text: string): WrittenDay | undefined {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const [a, b, c] = numbers;
  const certain = (seconds: number) => ({ dmy: seconds, mdy: seconds });
  if (numbers.length === 3) {
    if (!/\d([-/.年년] ?)\d+(\1|[月월] ?)\d/.test(text)) return undefined;
    if (a.length === 4) return certain(midnight(a, Number(b), Number(c)));
    const dmy = midnight(c, Number(b), Number(a));
    // No country writes the month first with points.
    return text.includes(`${a}.`) ? certain(dmy) : { dmy, mdy: midnight(c, Number(a), Number(b)) };
  }
  if (numbers.length !== 2) return undefined;
  // The last such word, as "mar" is also a Tuesday.
  const month = text
    .toLowerCase()
    .match(/\p{L}{3,}/gu)
    ?.map(monthOf)
    .findLast(Boolean);
  if (!month) return undefined;
  return certain(a.length === 4 ? midnight(a, month, Number(b)) : midnight(b, month, Number(a)));
}

let lastDay: { text: string; day?: WrittenDay } = { text: '' };

function validDay(text: string): WrittenDay | undefined {
  if (text !== lastDay.text) lastDay = { text, day: readDay(text) };
  const { day } = lastDay;
  return day && (day.dmy >= 0 || day.mdy >= 0) ? day : undefined;
}

/** Reads a date, a time of day or both, in any common spelling. Of a range, it reads the start. */
export function readTime(cell: string): WrittenTime | undefined {
  if (cell.length > LONGEST_TIME) return undefined;
  const text = cell
    .trim()
    .replace(COLON_AFTER_YEAR, ' ')
    .replace(COMPACT, (_, y, mo, d, h, mi, s = '00', zone) => `${y}-${mo}-${d} ${h}:${mi}:${s}${zone}`);
  const clock = CLOCK.exec(text) ?? CLOCK_WITHOUT_COLONS.exec(text);
  if (!clock) {
    const day = validDay(text);
    return day && { day, before: text, after: '', clockSeconds: 0 };
  }
  const [hours, minutes, seconds] = [clock[1], clock[2], clock[3] ?? '0'].map((part) => Number(part.replace(',', '.')));
  if (hours > 24 || minutes > 59 || seconds >= 61) return undefined;
  const [before, after] = [text.slice(0, clock.index), text.slice(clock.index + clock[0].length)];
  const leading = LEADING_MERIDIEM.exec(before);
  const half = leading ? (leading[1] ? 'a' : 'p') : MERIDIEM.exec(after)?.[1].toLowerCase();
  const tail = after.replace(MERIDIEM, '').replace(END_OF_RANGE, '');
  const offset = OFFSET.exec(tail);
  const dayText = `${before} ${tail.replace(OFFSET, '')}`.trim();
  const day = dayText ? validDay(dayText) : undefined;
  if (dayText && !day) return undefined;
  const [, sign, offsetHours = 0, offsetMinutes = 0] = offset ?? [];
  return {
    day,
    before,
    after,
    clockSeconds: 3600 * hours + 60 * minutes + seconds,
    meridiem: half ? (half === 'p' ? 'pm' : 'am') : undefined,
    utcOffsetSeconds: offset
      ? (sign === '-' ? -60 : 60) * (60 * Number(offsetHours) + Number(offsetMinutes))
      : undefined,
  };
}

function digits(text: string, from: number, to: number): number {
  let value = 0;
  for (let i = from; i < to; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return NaN;
    value = 10 * value + digit;
  }
  return value;
}

/** The hot path: the clock of a cell that differs from `last` in its HH:MM:SS.fff alone. Else NaN. */
export function readClockLike(cell: string, last: WrittenTime): number {
  const start = last.before.length;
  const end = cell.length - last.after.length;
  if (end - start < 8 || cell.charCodeAt(start + 2) !== 58 || cell.charCodeAt(start + 5) !== 58) return NaN;
  if (!cell.startsWith(last.before) || !cell.endsWith(last.after)) return NaN;
  const hours = digits(cell, start, start + 2);
  const minutes = digits(cell, start + 3, start + 5);
  const seconds = digits(cell, start + 6, start + 8);
  let fraction = 0;
  if (end > start + 8)
    fraction = cell.charCodeAt(start + 8) === 46 ? digits(cell, start + 9, end) / POWERS_OF_TEN[end - start - 9] : NaN;
  return hours < 24 && minutes < 60 && seconds < 60 ? 3600 * hours + 60 * minutes + seconds + fraction : NaN;
}
