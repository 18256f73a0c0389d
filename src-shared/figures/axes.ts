import type { Scale, ScaleOptions } from 'chart.js';
import { formatQuantity } from '../format-quantity.ts';
import type { Axis } from './figure.ts';
import type { ChartTheme } from './styles.ts';

/** Whole decades, thinned to fit; with steps between them on a short axis. */
function logTicks(min: number, max: number, most = 8): number[] {
  const [first, last] = [Math.floor(Math.log10(min)), Math.ceil(Math.log10(max))];
  const decades = Math.log10(max / min);
  const stride = Math.max(1, Math.ceil(decades / most));
  const mantissas =
    decades < 1 ? [1, 1.5, 2, 3, 4, 5, 7] : decades <= 2.2 ? [1, 2, 5] : decades <= 0.4 * most ? [1, 3] : [1];
  const ticks: number[] = [];
  for (let power = Math.ceil(first / stride) * stride; power <= last; power += stride) {
    ticks.push(...mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
  }
  return ticks.filter((tick) => tick >= min * (1 - 1e-9) && tick <= max * (1 + 1e-9));
}

/** Above ten seconds, decades of seconds would read as 16.67 min and 2.778 h. */
const CLOCK_TICKS_SECONDS = [60, 600, 3600, 36_000, 172_800, 864_000, 8_640_000];

function logTicksOn({ quantity }: Axis, min: number, max: number, most: number): number[] {
  const ticks = logTicks(min, max, most);
  if (quantity !== 'time' || max < 120) return ticks;
  return [...ticks.filter((tick) => tick <= 10), ...CLOCK_TICKS_SECONDS.filter((tick) => tick >= min && tick <= max)];
}

const CLOCK_STEPS_SECONDS = [30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, 86_400];

/** Likewise, steps of 100 s would read as 3.333 min. */
function roundToClock(scale: Scale, most: number): void {
  const span = scale.max - scale.min;
  const step = CLOCK_STEPS_SECONDS.find((seconds) => span / seconds <= most);
  if (!step || span < 120) return;
  const first = Math.ceil(scale.min / step);
  scale.ticks = Array.from({ length: Math.floor(scale.max / step) - first + 1 }, (_, at) => ({
    value: (first + at) * step,
  }));
}

export function scaleOptions(axis: Axis, theme: ChartTheme, compact: boolean): ScaleOptions<'linear' | 'logarithmic'> {
  const most = compact ? 4 : 8;
  const common = {
    min: axis.min,
    max: axis.max,
    title: { display: true, text: axis.label, color: theme.text, padding: 2 },
    // Bars would otherwise shift the grid off its ticks.
    offset: false,
    grid: { color: theme.grid, tickLength: 5, offset: false },
    border: { color: theme.grid },
    ticks: {
      color: theme.text,
      maxRotation: 0,
      autoSkipPadding: 14,
      maxTicksLimit: most + 1,
      precision: axis.quantity === 'count' ? 0 : undefined,
      includeBounds: false,
      callback: (value: number | string) => formatQuantity(axis.quantity, Number(value), 4),
    },
  };
  if (!axis.log) {
    return {
      ...common,
      type: 'linear',
      afterBuildTicks: (scale) => axis.quantity === 'time' && roundToClock(scale, most),
    };
  }
  return {
    ...common,
    type: 'logarithmic',
    afterBuildTicks(scale) {
      const ticks = logTicksOn(axis, scale.min, scale.max, most);
      if (ticks.length > 1) scale.ticks = ticks.map((value) => ({ value }));
    },
  };
}
