import type { Plugin } from 'chart.js';
import type { Point } from './figure.ts';

const CAP_PIXELS = 3;

/** A point's interval in pixels; null where it has none. */
type Span = { x: number; low: number; high: number } | null;
type Path = { moveTo(x: number, y: number): void; lineTo(x: number, y: number): void };

/** One shape for each unbroken stretch. */
function traceBand(path: Path, spans: Span[]): void {
  const stretches: NonNullable<Span>[][] = [[]];
  for (const span of spans) {
    if (span) stretches[stretches.length - 1].push(span);
    else stretches.push([]);
  }
  for (const stretch of stretches.filter(({ length }) => length > 1)) {
    path.moveTo(stretch[0].x, stretch[0].low);
    for (const { x, high } of stretch) path.lineTo(x, high);
    for (const { x, low } of stretch.toReversed()) path.lineTo(x, low);
  }
}

function traceWhisker(path: Path, span: Span): void {
  if (!span || span.low === span.high) return;
  path.moveTo(span.x, span.low);
  path.lineTo(span.x, span.high);
  for (const y of [span.low, span.high]) {
    path.moveTo(span.x - CAP_PIXELS, y);
    path.lineTo(span.x + CAP_PIXELS, y);
  }
}

/** Draws each point's interval: as a whisker, or as a shaded band for the datasets that ask for one. */
export const intervalsPlugin: Plugin<'line' | 'bar'> = {
  id: 'intervals',
  beforeDatasetDraw(chart, { index }) {
    const { ctx, chartArea: area, scales } = chart;
    const dataset = chart.data.datasets[index];
    const yPixel = (value: number) => (value <= scales.y.min ? area.bottom : scales.y.getPixelForValue(value));
    const spans = (dataset.data as unknown as Point[]).map(({ x, y, low, high }) =>
      y === null || low === undefined || high === undefined
        ? null
        : { x: scales.x.getPixelForValue(x), low: yPixel(low), high: yPixel(high) },
    );
    if (!spans.some(Boolean)) return;
    ctx.save();
    ctx.beginPath();
    ctx.rect(area.left, area.top, area.width, area.height);
    ctx.clip();
    ctx.beginPath();
    if ('band' in dataset && dataset.band) {
      traceBand(ctx, spans);
      ctx.fillStyle = `${dataset.borderColor}33`;
      ctx.fill();
    } else {
      // A line has whiskers only at its markers: one at every point would hide it.
      const radii = 'pointRadius' in dataset && Array.isArray(dataset.pointRadius) ? dataset.pointRadius : [];
      spans.forEach((span, at) => radii[at] !== 0 && traceWhisker(ctx, span));
      ctx.strokeStyle = String(dataset.borderColor);
      ctx.lineWidth = 1;
      ctx.stroke();
    }
    ctx.restore();
  },
};
