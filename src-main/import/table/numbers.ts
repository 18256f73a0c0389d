import { parseUnit, type Quantity } from '../../../src-engine/scenario/units.ts';

export type DecimalMark = 'point' | 'comma';

/** A cell's number under each decimal mark: NaN under a mark that can't have written it. */
export interface WrittenNumber {
  point: number;
  comma: number;
  unit?: Quantity;
}

const MISSING = /^(|-+|[–—?u]|-?nan|null|nil|none|n\/?a|#n\/a|#nv|undefined|unkn(own)?|no data|\\n)$/i;
const NUMBER_AND_UNIT = /^'?([+-]?[.,]?\d[\d.,]*(?:e[+-]?\d+)?)\s*(\D*)$/i;
const SPACE_BETWEEN_THOUSANDS = /(?<=\d)[\s'’_](?=\d{3}(?!\d))/g;
// Groups of two are India's.
const WITH_POINT = /^[+-]?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[+-]?\d+)?$/i;
const LONGEST_NUMBER = 80;

/** East Asian keyboards type digits and brackets at full width. */
export function narrowed(text: string): string {
  return text.replace(/[！-～]/g, (character) => character.normalize('NFKC'));
}

/** The French Mo/s as MB/s. Rates only, as "To" and "Go" alone are words. */
export function octetsAsBytes(text: string): string {
  return text.replace(/\b([kKMGT]i?)o(?=\/s\b)/, '$1B');
}

export function isMissing(cell: string): boolean {
  return MISSING.test(cell.trim());
}

/** Reads "1 234,5", "1,234.5" or "4.45 Mb/s". Undefined if the cell is no number, or its unit is unknown. */
export function readNumber(cell: string): WrittenNumber | undefined {
  const text = cell.trim();
  if (text.length > LONGEST_NUMBER) return undefined;
  const match = NUMBER_AND_UNIT.exec(narrowed(text).replace('−', '-').replace(SPACE_BETWEEN_THOUSANDS, ''));
  if (!match) return undefined;
  const [, digits, unitText] = match;
  const unit = unitText ? parseUnit(octetsAsBytes(unitText).replace(/\s/g, ' ')) : undefined;
  const point = WITH_POINT.test(digits) ? Number(digits.replaceAll(',', '')) : NaN;
  const comma = WITH_COMMA.test(digits) ? Number(digits.replaceAll('.', '').replace(',', '.')) : NaN;
  if ((unitText && !unit) || !(Number.isFinite(point) || Number.isFinite(comma))) return undefined;
  return { point, comma, unit };
}

/** The mark that the number proves, if it can be read one way only. */
export function provenMark({ point, comma }: WrittenNumber): DecimalMark | undefined {
  if (Number.isNaN(comma)) return 'point';
  return Number.isNaN(point) ? 'comma' : undefined;
}

export const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The hot path: up to 15 digits, which a double holds exactly, and the mark with this character code. Else NaN. */
export function readPlainNumber(cell: string, markCode: number): number {
  const { length } = cell;
  let digits = 0;
  let markAt = -1;
  for (let i = 0; i < length; i++) {
    const code = cell.charCodeAt(i);
    if (code >= 48 && code <= 57) digits = 10 * digits + (code - 48);
    else if (code === markCode && markAt < 0 && i > 0) markAt = i;
    else return NaN;
  }
  if (length === 0 || length > 15) return NaN;
  return markAt < 0 ? digits : digits / POWERS_OF_TEN[length - 1 - markAt];
}
