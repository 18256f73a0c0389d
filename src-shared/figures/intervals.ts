import type { Plugin } from 'chart.js';
import type { Point } from './figure.ts';

const CAP_PIXELS = 3;

/** Draws each point's interval: as a whisker, or as a shaded band for the datasets that ask for one. */
export const intervalsPlugin: Plugin<'line' | 'bar'> = {
  id: 'intervals',
  beforeDatasetDraw(chart, { index }) {
    const { ctx, chartArea: area, scales } = chart;
    const dataset = chart.data.datasets[index];
    const yPixel = (value: number) => (value <= scales.y.min ? area.bottom : scales.y.getPixelForValue(value));
    // A line has whiskers only at its markers: one at every point would hide it.
    const radii = 'pointRadius' in dataset && Array.isArray(dataset.pointRadius) ? dataset.pointRadius : [];
    const spans = (dataset.data as unknown as Point[]).flatMap(({ x, low, high }, at) =>
      low === undefined || high === undefined || low === high || radii[at] === 0
        ? []
        : [{ x: scales.x.getPixelForValue(x), low: yPixel(low), high: yPixel(high) }],
    );
    ctx.save();
    ctx.beginPath();
    ctx.rect(area.left, area.top, area.width, area.height);
    ctx.clip();
    ctx.beginPath();
    if ('band' in dataset && dataset.band) {
      for (const { x, high } of spans) ctx.lineTo(x, high);
      for (const { x, low } of spans.toReversed()) ctx.lineTo(x, low);
      ctx.fillStyle = `${dataset.borderColor}33`;
      ctx.fill();
    } else {
      for (const { x, low, high } of spans) {
        ctx.moveTo(x, low);
        ctx.lineTo(x, high);
        for (const y of [low, high]) {
          ctx.moveTo(x - CAP_PIXELS, y);
          ctx.lineTo(x + CAP_PIXELS, y);
        }
      }
      ctx.strokeStyle = String(dataset.borderColor);
      ctx.lineWidth = 1;
      ctx.stroke();
    }
    ctx.restore();
  },
};
