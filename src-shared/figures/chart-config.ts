import {
  BarController,
  BarElement,
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ChartConfiguration,
  type ChartDataset,
} from 'chart.js';
import annotationPlugin, { type AnnotationOptions } from 'chartjs-plugin-annotation';
import { formatQuantity } from '../format-quantity.ts';
import { scaleOptions } from './axes.ts';
import type { Axis, Figure, FigureSeries, Guide, Point } from './figure.ts';
import { heatMapParts, heatMapPlugin } from './heat-map.ts';
import { intervalsPlugin } from './intervals.ts';
import { namedScale, valueText } from './named-axis.ts';
import { seriesStyle, type ChartTheme } from './styles.ts';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(LinearScale, LogarithmicScale, Legend, Tooltip, annotationPlugin);

type Kind = 'line' | 'bar';
export type FigureChart = Chart<Kind, Point[]>;

const MARKERS_A_LINE = 6;
const GUIDE_LABEL_PIXELS = 18;
/** Lines without markers are told apart by their dashes, so that no chart relies on colour alone. */
const DASHES = [[], [7, 3], [2, 3], [9, 3, 2, 3], [12, 5]];

/** A log axis has no place for zero. */
function plottable(points: Point[], { x, y }: Figure): Point[] {
  return points
    .filter((point) => !x.log || point.x > 0)
    .map((point) => (y.log && point.y !== null && point.y <= 0 ? { ...point, y: null } : point));
}

const isMarked = ({ draw }: FigureSeries) => draw === 'line' || draw === 'points';

function dataset(series: FigureSeries, index: number, figure: Figure, theme: ChartTheme): ChartDataset<Kind, Point[]> {
  const style = seriesStyle(series.style);
  const colour = style[theme.shade];
  const data = plottable(series.points, figure);
  const common = { label: series.label, data, borderColor: colour };
  if (series.draw === 'bars') {
    return { ...common, type: 'bar', backgroundColor: `${colour}99`, barPercentage: 1, categoryPercentage: 0.92 };
  }
  // Markers are staggered, so that those of curves that coincide stay visible.
  const stride = series.draw === 'points' || data.length <= 12 ? 1 : Math.ceil(data.length / MARKERS_A_LINE);
  const size = data.length > 60 && stride === 1 ? 1.8 : style.marker === 'circle' ? 3.2 : 4;
  const unmarkedBefore = figure.series.slice(0, index).filter((other) => other.draw === series.draw).length;
  const line = {
    ...common,
    type: 'line' as const,
    band: series.draw === 'band',
    showLine: series.draw !== 'points',
    stepped: series.draw === 'steps' && ('before' as const),
    borderWidth: series.style === 'exact' ? 2.25 : data.length > 300 ? 1 : 1.6,
    borderDash: series.dashed
      ? DASHES[Number(series.dashed)]
      : isMarked(series)
        ? []
        : DASHES[unmarkedBefore % DASHES.length],
    backgroundColor: style.hollow ? theme.surface : colour,
    pointStyle: isMarked(series) ? style.marker : ('line' as const),
    pointBorderWidth: 1.5,
    pointRadius: isMarked(series) ? data.map((_, at) => ((at + index) % stride === 0 ? size : 0)) : 0,
    pointHoverRadius: 5,
    order: series.draw === 'points' ? 0 : 1,
  };
  return line;
}

/** Room for the intervals on a plain axis. On a log axis, one that is open at the top would flatten the curves. */
function highestInterval({ y, series }: Figure): number | undefined {
  const highs = y.log ? [] : series.flatMap(({ points }) => points.flatMap(({ high }) => high ?? []));
  return highs.length ? Math.max(...highs) : undefined;
}

const isWithin = ({ min = -Infinity, max = Infinity }: Axis, value: number) => value >= min && value <= max;

function guideLine({ axis, value, label }: Guide, theme: ChartTheme): AnnotationOptions {
  return {
    type: 'line',
    scaleID: axis,
    value,
    borderColor: theme.guide,
    borderWidth: 1,
    borderDash: [4, 4],
    label: {
      display: label !== '',
      content: label,
      position: axis === 'x' ? 'start' : 'end',
      // Above the plot, where it hides no curve.
      yAdjust: axis === 'x' ? -GUIDE_LABEL_PIXELS : 0,
      color: theme.text,
      backgroundColor: `${theme.surface}e6`,
      font: { size: 11, weight: 'normal' },
      padding: 3,
    },
  };
}

/** The one translation of a figure for Chart.js, in the window and in reports. `compact` suits a thumbnail. */
export function chartConfig(figure: Figure, theme: ChartTheme, compact = false): ChartConfiguration<Kind, Point[]> {
  const describe = ({ y, low, high }: Point) => {
    const format = (value: number) => formatQuantity(figure.y.quantity, value);
    const interval =
      low !== undefined && high !== undefined && low < high ? ` (${format(low)} to ${format(high)})` : '';
    return `${y === null ? '' : format(y)}${interval}`;
  };
  const scale = (axis: Axis) => (axis.names ? namedScale(axis, axis.names, theme) : scaleOptions(axis, theme, compact));
  const guides = (figure.guides ?? []).filter((guide) => isWithin(figure[guide.axis], guide.value));
  const top = guides.some(({ axis }) => axis === 'x') ? GUIDE_LABEL_PIXELS : 6;
  const heatMap = figure.z && heatMapParts(figure, figure.z, theme);
  return {
    type: 'line',
    data: {
      datasets: heatMap?.datasets ?? figure.series.map((series, index) => dataset(series, index, figure, theme)),
    },
    plugins: [intervalsPlugin, heatMapPlugin],
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: { top, right: heatMap?.keyPixels ?? 8 } },
      interaction: { mode: 'nearest', intersect: false },
      scales: heatMap?.scales ?? {
        x: scale(figure.x),
        y: { ...scale(figure.y), suggestedMax: highestInterval(figure) },
      },
      plugins: {
        legend: {
          display: figure.series.length > 1,
          position: 'bottom',
          labels: {
            color: theme.text,
            usePointStyle: true,
            boxHeight: 7,
            boxWidth: 7,
            padding: 12,
            sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
          },
        },
        tooltip: {
          usePointStyle: true,
          callbacks: heatMap?.tooltip ?? {
            title: ([item]) => (item ? `${figure.x.label}: ${valueText(figure.x, (item.raw as Point).x)}` : ''),
            label: (item) => ` ${item.dataset.label}: ${describe(item.raw as Point)}`,
          },
        },
        // Data is drawn over a guide's label, except in a thumbnail, where it would bury it.
        annotation: {
          common: { drawTime: compact ? 'afterDatasetsDraw' : 'beforeDatasetsDraw' },
          clip: false,
          annotations: guides.map((guide) => guideLine(guide, theme)),
        },
      },
    },
  };
}
