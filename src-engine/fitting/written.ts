import { formatRate, formatTime } from '../scenario/format.ts';
import { parseQuantity } from '../scenario/units.ts';

// Fitted values as a person would type them in a scenario.

const DIGITS = 6;

export const rounded = (value: number): number => Number(value.toPrecision(DIGITS));

/** The text if it reads back as the value, and else the bare number. */
function faithful(text: string, value: number, tolerance: number): string | number {
  const read = parseQuantity(text);
  return typeof read !== 'string' && Math.abs(read.value - value) <= tolerance * value ? text : value;
}

export const writeRate = (bps: number) => faithful(formatRate(bps, DIGITS), bps, 1e-5);
export const writeTime = (seconds: number) => faithful(formatTime(seconds, DIGITS), seconds, 1e-5);
/** Never rounded: a model must keep its trace's clock. */
export const writeSlot = (seconds: number) => faithful(formatTime(seconds, DIGITS), seconds, 1e-12);
export const writeSize = (bits: number) => (bits % 8 === 0 ? `${bits / 8} B` : `${bits} b`);
