<!-- @component Draws a figure. `compact` is a thumbnail; with `onzoom`, dragging across it chooses a range of x. -->
<script lang="ts">
  import { Chart } from 'chart.js';
  import zoomPlugin from 'chartjs-plugin-zoom';
  import { chartConfig, type FigureChart } from '../../src-shared/figures/chart-config.ts';
  import type { Figure } from '../../src-shared/figures/figure.ts';
  import { CHART_THEMES } from '../../src-shared/figures/styles.ts';
  import FigureActions from '../export/FigureActions.svelte';
  import { theme } from '../state/theme.svelte.ts';

  interface Props {
    figure: Figure;
    heightPx?: number;
    compact?: boolean;
    onzoom?: (from: number, to: number) => void;
  }

  const { figure, compact = false, heightPx = compact ? 150 : 320, onzoom }: Props = $props();
  let canvas: HTMLCanvasElement;
  let chart: FigureChart | undefined;

  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  Chart.defaults.font.size = 11.5;

  $effect(() => {
    const config = chartConfig(figure, CHART_THEMES[theme.shade], compact);
    if (onzoom && config.options?.plugins) {
      config.plugins?.push(zoomPlugin);
      config.options.plugins.zoom = {
        zoom: {
          mode: 'x',
          drag: { enabled: true, threshold: 4, backgroundColor: '#2563c933' },
          onZoomComplete: ({ chart: { scales } }) => onzoom(scales.x.min, scales.x.max),
        },
      };
    }
    if (!chart) return void (chart = new Chart(canvas, config));
    chart.data = config.data;
    chart.options = config.options ?? {};
    chart.update();
  });

  $effect(() => () => chart?.destroy());
</script>

<figure>
  <div class="head">
    <h3 class="grow" class:help={compact}>{figure.title}</h3>
    <FigureActions {figure} />
  </div>
  <div class="plot" style:height="{heightPx}px" role="img" aria-label="{figure.title}. {figure.caption}">
    <canvas bind:this={canvas}></canvas>
  </div>
  {#if !compact}<figcaption class="help">{figure.caption}</figcaption>{/if}
</figure>

<style>
  figure {
    min-width: 0;
  }

  .head {
    display: flex;
    align-items: center;
    min-height: 30px;
  }

  .plot {
    position: relative;
  }

  figcaption {
    max-width: 100ch;
    margin-top: 4px;
  }
</style>
