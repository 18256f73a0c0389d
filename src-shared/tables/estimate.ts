import { formatProbability } from '../../src-engine/scenario/format.ts';
import type { Estimate } from '../../src-engine/simulation/result.ts';

export const NONE = '—';

export function orNone(value: number | null | undefined, format: (value: number) => string): string {
  return value == null ? NONE : format(value);
}

/** A value, or the bound where no event was seen. An interval that is open at the top makes the value a lower bound. */
export function formatEstimate({ value, high }: Estimate): string {
  if (value !== null) return `${high === 1 && value < 0.5 ? '≥ ' : ''}${formatProbability(value)}`;
  if (high === 0) return 'none';
  return high < 1 ? `< ${formatProbability(high)}` : 'unknown';
}

export function formatInterval({ value, low, high }: Estimate, format = (x: number) => formatProbability(x)): string {
  if (low === high) return 'exact';
  return value === null ? 'none seen' : `${format(low)} to ${format(high)}`;
}
