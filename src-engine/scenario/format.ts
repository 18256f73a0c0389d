const SIZE_PREFIXES = ['', 'k', 'M', 'G', 'T'];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** `up` is for figures that someone will buy: a capacity rounded down would miss its target. */
export type Rounding = 'nearest' | 'up';

function round(value: number, digits: number, rounding: Rounding): number {
  const nearest = Number(value.toPrecision(digits));
  if (rounding === 'nearest' || nearest >= value * (1 - 1e-12)) return nearest;
  return Number((nearest + 10 ** (Math.floor(Math.log10(value)) - digits + 1)).toPrecision(digits));
}

export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '—';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e9)) return formatPower(value, digits);
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** "1 slot", "1,000 slots". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function formatPrefixed(value: number, unit: string, digits: number, rounding: Rounding): string {
  const rounded = round(value, digits, rounding);
  const thousands = Math.floor(Math.log10(Math.abs(rounded) || 1) / 3);
  const power = Math.max(0, Math.min(SIZE_PREFIXES.length - 1, thousands || 0));
  return `${formatNumber(rounded / 1000 ** power, digits)} ${SIZE_PREFIXES[power]}${unit}`;
}

export function formatRate(bps: number, digits = 3, rounding: Rounding = 'nearest'): string {
  return formatPrefixed(bps, 'b/s', digits, rounding);
}

export function formatSize(bits: number, digits = 3, rounding: Rounding = 'nearest'): string {
  return formatPrefixed(bits, 'b', digits, rounding);
}

const TIME_UNITS: [from: number, seconds: number, name: string][] = [
  [172_800, 86_400, 'days'],
  [7200, 3600, 'h'],
  [120, 60, 'min'],
  [1, 1, 's'],
  [1e-3, 1e-3, 'ms'],
  [1e-6, 1e-6, 'µs'],
  [Number.MIN_VALUE, 1e-9, 'ns'],
];

export function formatTime(seconds: number, digits = 3): string {
  const size = Math.abs(round(seconds, digits, 'nearest'));
  const [, unitSeconds, name] = TIME_UNITS.find(([from]) => size >= from) ?? [0, 1, 's'];
  return `${formatNumber(seconds / unitSeconds, digits)} ${name}`;
}

function formatPower(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const raised = String(Number(exponent))
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return Number(mantissa) === 1 ? `10${raised}` : `${Number(mantissa)}×10${raised}`;
}

/** "0.025", "2.7×10⁻⁷", "10⁻⁶". */
export function formatProbability(probability: number, digits = 2): string {
  return probability > 0 && probability < 0.01 ? formatPower(probability, digits) : formatNumber(probability, digits);
}

export function formatPercent(share: number, digits = 3): string {
  return `${formatNumber(share * 100, digits)}%`;
}
