export type Dimension = 'size' | 'rate' | 'time';

/** In bits, bits a second or seconds. A bare number has no dimension of its own. */
export interface Quantity {
  value: number;
  dimension: Dimension | null;
}

export const UNIT_EXAMPLES: Record<Dimension, string> = { size: '125 kB', rate: '4 Mb/s', time: '50 ms' };

const SECONDS: [RegExp, number][] = [
  [/^(ns|nsec|nanoseconds?)$/, 1e-9],
  [/^([µμu]s|[µμu]sec|microseconds?)$/, 1e-6],
  [/^(ms|msecs?|milliseconds?)$/, 1e-3],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86_400],
];

// No one means millibits, so a lower-case m is mega too. Only b and B differ by case.
const SIZE = /^(?:([kmgt])(i|ilo|ega|iga|era)?)?\s?(b|bits?|bytes?|octets?)$/i;
const PER_SECOND = /\s*(?:\/\s*s(?:ec(?:ond)?)?|ps|per second)$/i;
const NUMBER_AND_UNIT = /^([+-]?[\d.,][\d.,_' ]*(?:e[+-]?\d+)?)\s*(.*)$/i;
const MAX_TEXT_LENGTH = 100;

function bitsIn(unit: string): number | undefined {
  const match = SIZE.exec(unit);
  if (!match) return undefined;
  const [, prefix, suffix, word] = match;
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  const base = suffix?.toLowerCase() === 'i' ? 1024 : 1000;
  return base ** power * (word === 'b' || /^bit/i.test(word) ? 1 : 8);
}

/** The size of one of `unit` ("kB", "Mbit/s", "ms"), or undefined when it is not a unit. */
export function parseUnit(unit: string): Quantity | undefined {
  const seconds = SECONDS.find(([pattern]) => pattern.test(unit.toLowerCase()))?.[1];
  if (seconds) return { value: seconds, dimension: 'time' };
  const sizePart = unit.replace(PER_SECOND, '');
  const bits = bitsIn(sizePart);
  return bits === undefined ? undefined : { value: bits, dimension: sizePart === unit ? 'size' : 'rate' };
}

/** "1,500" is 1500 to some and 1.5 to others, so it is refused; every other use of a comma has one reading. */
function parseNumber(text: string): number | string {
  const compact = text.replace(/[_' ](?=\d{3}(?!\d))/g, '').trim();
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(compact)) {
    return `"${compact}" can be read two ways: write ${compact.replace(',', '')} or ${compact.replace(',', '.')}`;
  }
  const grouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(compact);
  const value = Number(grouped ? compact.replaceAll(',', '') : compact.replace(',', '.'));
  return Number.isFinite(value) ? value : `"${text.trim()}" is not a number`;
}

/** Reads a quantity as people type it. A unit alone ("B") is one of it. Returns the fault as text if there is one. */
export function parseQuantity(input: number | string): Quantity | string {
  if (typeof input === 'number') return Number.isFinite(input) ? { value: input, dimension: null } : 'is not a number';
  if (input.length > MAX_TEXT_LENGTH) return 'is too long to be a quantity';
  const text = input.replace(/\s+/g, ' ').replace('−', '-').trim();
  if (text === '') return 'is empty';
  const [, digits, unitText] = NUMBER_AND_UNIT.exec(text) ?? [text, '1', text];
  const number = parseNumber(digits);
  if (typeof number === 'string') return number;
  if (unitText === '') return { value: number, dimension: null };
  const unit = parseUnit(unitText);
  if (!unit) return `"${unitText}" is not a unit that Headroom knows`;
  // Dividing keeps "352 ms" equal to 0.352 to the last bit.
  const value = unit.value < 1 ? number / Math.round(1 / unit.value) : number * unit.value;
  return Number.isFinite(value) ? { value, dimension: unit.dimension } : `"${text}" is too large`;
}
