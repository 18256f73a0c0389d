import type { ScaleOptions } from 'chart.js';
import { formatQuantity } from '../format-quantity.ts';
import { scaleOptions } from './axes.ts';
import type { Axis } from './figure.ts';
import type { ChartTheme } from './styles.ts';

export function valueText(axis: Axis, value: number): string {
  return axis.names ? (axis.names[value] ?? '') : formatQuantity(axis.quantity, value);
}

/** Evenly spaced places, each with its name. */
export function namedScale({ label }: Axis, names: string[], theme: ChartTheme): ScaleOptions<'linear'> {
  const plain = scaleOptions({ label, quantity: 'count', min: -0.5, max: names.length - 0.5 }, theme, false);
  return {
    ...(plain as ScaleOptions<'linear'>),
    grid: { display: false },
    afterBuildTicks: (scale) => (scale.ticks = names.map((_, value) => ({ value }))),
    ticks: { color: theme.text, maxRotation: 0, autoSkipPadding: 10, callback: (value) => names[Number(value)] },
  };
}
