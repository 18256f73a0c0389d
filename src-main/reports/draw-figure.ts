import { createCanvas, GlobalFonts, SvgExportFlag, type Canvas, type SvgCanvas } from '@napi-rs/canvas';
import { Chart, Title, type ChartItem, type Plugin } from 'chart.js';
import { chartConfig } from '../../src-shared/figures/chart-config.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import { CHART_THEMES } from '../../src-shared/figures/styles.ts';
import { COLOURS } from './document.ts';
import { fontFile, TEXT_FONT } from './fonts.ts';

GlobalFonts.registerFromPath(fontFile(TEXT_FONT), TEXT_FONT);
Chart.register(Title);
Chart.defaults.font.family = TEXT_FONT;

interface Size {
  width: number;
  height: number;
}

const STANDALONE: Size = { width: 800, height: 480 };
const PNG_SCALE = 2;

const paper: Plugin<'line' | 'bar'> = {
  id: 'paper',
  beforeDraw({ ctx, width, height }) {
    ctx.fillStyle = CHART_THEMES.light.surface;
    ctx.fillRect(0, 0, width, height);
  },
};

/** `read` takes the picture before the chart is destroyed, which wipes the canvas. */
function draw<T>(canvas: Canvas | SvgCanvas, figure: Figure, titled: boolean, scale: number, read: () => T): T {
  const { options = {}, plugins = [], ...config } = chartConfig(figure, CHART_THEMES.light);
  const title = {
    display: titled,
    text: figure.title,
    color: COLOURS.text,
    font: { size: 15, weight: 'normal' as const },
  };
  const context = canvas.getContext('2d');
  const target = { width: canvas.width, height: canvas.height, getContext: () => context };
  // Chart.js checks that the context leads back to its canvas, which an SVG context doesn't.
  Object.defineProperty(context, 'canvas', { value: scale === 1 ? target : canvas });
  const chart = new Chart((scale === 1 ? target : canvas) as unknown as ChartItem, {
    ...config,
    plugins: [...plugins, paper],
    options: { ...options, responsive: false, devicePixelRatio: scale, plugins: { ...options.plugins, title } },
  });
  try {
    return read();
  } finally {
    chart.destroy();
  }
}

/** Text is drawn as outlines, so the picture needs no font, and no text of the user's reaches the markup. */
export function figureSvg(figure: Figure, size?: Size): string {
  const { width, height } = size ?? STANDALONE;
  const canvas = createCanvas(width, height, SvgExportFlag.ConvertTextToPaths);
  const svg = draw(canvas, figure, !size, 1, () => canvas.getContent().toString());
  return svg.slice(svg.indexOf('<svg')).replace('<svg', `<svg viewBox="0 0 ${width} ${height}"`);
}

export function figurePng(figure: Figure): Buffer {
  const canvas = createCanvas(STANDALONE.width, STANDALONE.height);
  return draw(canvas, figure, true, PNG_SCALE, () => canvas.toBuffer('image/png'));
}
