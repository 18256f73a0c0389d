import {
  formatNumber,
  formatPercent,
  formatProbability,
  formatRate,
  formatSize,
  formatTime,
} from '../src-engine/scenario/format.ts';
import type { AxisQuantity } from './figures/figure.ts';

const FORMATS: Record<AxisQuantity, (value: number, digits: number) => string> = {
  size: formatSize,
  rate: formatRate,
  time: formatTime,
  probability: formatProbability,
  share: formatPercent,
  count: (value) => formatNumber(value, 9),
  number: formatNumber,
};

export function formatQuantity(quantity: AxisQuantity, value: number, digits = 3): string {
  return FORMATS[quantity](value, digits);
}
