import { Chart, type ChartDataset, type Plugin, type TooltipItem } from 'chart.js';
import { formatQuantity } from '../format-quantity.ts';
import type { Axis, Figure, Point } from './figure.ts';
import { namedScale, valueText } from './named-axis.ts';
import type { ChartTheme } from './styles.ts';

/** Steadily darker, so that it reads in grey and to the colour-blind. */
const RAMP = [
  [255, 246, 205],
  [160, 217, 180],
  [62, 170, 190],
  [37, 99, 180],
  [24, 34, 100],
];
const KEY = { gap: 12, width: 12, room: 92 };
/** On a log scale, values further below the greatest than this all take the first colour. */
const MOST_DECADES = 12;

interface Cell extends Point {
  title: string;
  text: string;
  /** From 0 to 1 along the ramp; null for an empty cell. */
  shade: number | null;
}

interface Heat {
  cells: Cell[];
  key: { shade: number; text: string }[];
  theme: ChartTheme;
}

function colourOf(shade: number): string {
  const position = shade * (RAMP.length - 1);
  const step = Math.min(RAMP.length - 2, Math.floor(position));
  const mixed = RAMP[step].map((from, channel) => from + (RAMP[step + 1][channel] - from) * (position - step));
  return `rgb(${mixed.map(Math.round).join(',')})`;
}

function shadeScale(axis: Axis, values: number[]) {
  const [forward, back] = axis.log ? [Math.log10, (power: number) => 10 ** power] : [Number, Number];
  const spread = values.map((value) => forward(value)).filter(Number.isFinite);
  const [least, high] = [Math.min(...spread), Math.max(...spread)];
  const low = axis.log ? Math.max(least, high - MOST_DECADES) : least;
  const shades = spread.length === 0 ? [] : high > low ? [0, 0.25, 0.5, 0.75, 1] : [0];
  const keyText = (shade: number) => {
    const value = back(low + shade * (high - low));
    const isFloor = shade === 0 && (low > least || spread.length < values.length);
    return `${isFloor ? '≤ ' : ''}${formatQuantity(axis.quantity, axis.quantity === 'count' ? Math.round(value) : value, 2)}`;
  };
  return {
    shadeOf: (value: number) => (high > low ? Math.max(0, (forward(value) - low) / (high - low)) : 0),
    key: shades.map((shade) => ({ shade, text: keyText(shade) })),
  };
}

/** What a heat map's Chart.js config has in place of a line chart's. Cells are equal in size, however their values are spaced. */
export function heatMapParts(figure: Figure, z: Axis, theme: ChartTheme) {
  const points = figure.series[0]?.points ?? [];
  const distinct = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);
  const [columns, rows] = [distinct(points.map(({ x }) => x)), distinct(points.map(({ y }) => y ?? 0))];
  const { shadeOf, key } = shadeScale(
    z,
    points.flatMap((point) => point.z ?? []),
  );
  const cells = points.map(({ x, y, z: value }): Cell => ({
    x: columns.indexOf(x),
    y: rows.indexOf(y ?? 0),
    title: `${figure.x.label}: ${valueText(figure.x, x)}\n${figure.y.label}: ${valueText(figure.y, y ?? 0)}`,
    text: value == null ? '' : formatQuantity(z.quantity, value, z.log ? 2 : 3),
    shade: value == null ? null : shadeOf(value),
  }));
  const heat: Heat = { cells, key, theme };
  const dataset = { type: 'line' as const, data: cells, showLine: false, pointRadius: 0, pointHoverRadius: 0, heat };
  const scale = (axis: Axis, values: number[]) =>
    namedScale(
      axis,
      values.map((value) => valueText(axis, value)),
      theme,
    );
  return {
    datasets: [dataset] as ChartDataset<'line', Point[]>[],
    scales: { x: scale(figure.x, columns), y: scale(figure.y, rows) },
    keyPixels: KEY.room,
    tooltip: {
      title: ([item]: TooltipItem<'line' | 'bar'>[]) => (item ? (item.raw as Cell).title : ''),
      label: (item: TooltipItem<'line' | 'bar'>) => ` ${z.label}: ${(item.raw as Cell).text || 'no value'}`,
    },
  };
}

function drawCells({ ctx, scales: { x, y } }: Chart, { cells, theme }: Heat): void {
  const width = x.getPixelForValue(1) - x.getPixelForValue(0);
  const height = y.getPixelForValue(0) - y.getPixelForValue(1);
  const gap = Math.min(width, height) > 12 ? 1 : 0;
  const textFits = height >= 15 && cells.every(({ text }) => ctx.measureText(text).width + 6 <= width);
  ctx.textAlign = 'center';
  for (const cell of cells) {
    const [middle, centre] = [x.getPixelForValue(cell.x), y.getPixelForValue(cell.y ?? 0)];
    ctx.fillStyle = cell.shade === null ? theme.grid : colourOf(cell.shade);
    ctx.fillRect(middle - width / 2, centre - height / 2, width - gap, height - gap);
    ctx.fillStyle = (cell.shade ?? 0) > 0.6 ? '#ffffff' : '#161b26';
    if (textFits) ctx.fillText(cell.text, middle, centre);
  }
}

function drawKey({ ctx, chartArea: { right, bottom, height } }: Chart, { key, theme }: Heat): void {
  const steps = key.length === 0 ? 0 : 48;
  for (let step = 0; step < steps; step++) {
    ctx.fillStyle = colourOf(step / (steps - 1));
    ctx.fillRect(right + KEY.gap, bottom - ((step + 1) * height) / steps, KEY.width, height / steps + 0.5);
  }
  ctx.fillStyle = theme.text;
  ctx.textAlign = 'left';
  for (const { shade, text } of key)
    ctx.fillText(text, right + KEY.gap + KEY.width + 5, bottom - 5 - shade * (height - 10));
}

export const heatMapPlugin: Plugin<'line' | 'bar'> = {
  id: 'heat-map',
  beforeDatasetDraw(chart, { index }) {
    const { heat } = chart.data.datasets[index] as { heat?: Heat };
    if (!heat) return;
    chart.ctx.save();
    chart.ctx.font = `11px ${Chart.defaults.font.family}`;
    chart.ctx.textBaseline = 'middle';
    drawCells(chart, heat);
    drawKey(chart, heat);
    chart.ctx.restore();
  },
};
