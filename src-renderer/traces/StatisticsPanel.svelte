<script lang="ts" module>
  export const STATISTICS_TABS = ['Distribution', 'Correlation', 'Burstiness γ', 'Hurst H'] as const;
</script>

<script lang="ts">
  import type { Characterisation } from '../../src-engine/statistics/characterise.ts';
  import type { Figure } from '../../src-shared/figures/figure.ts';
  import { gammaConvergenceFigure, gammaWindowFigure } from '../../src-shared/figures/gamma.ts';
  import {
    autocorrelationFigures,
    bandwidthFigure,
    dispersionFigures,
  } from '../../src-shared/figures/trace-correlation.ts';
  import { hurstFigures } from '../../src-shared/figures/trace-hurst.ts';
  import { shapeFigures } from '../../src-shared/figures/trace-shape.ts';
  import { describeGamma, hurstTable, lawsTable } from '../../src-shared/tables/measurements.ts';
  import Empty from '../components/Empty.svelte';
  import FigureView from '../components/FigureView.svelte';
  import Notice from '../components/Notice.svelte';
  import Pending from '../components/Pending.svelte';
  import TextTable from '../components/TextTable.svelte';
  import type { Query } from '../state/query.svelte.ts';

  type Tab = (typeof STATISTICS_TABS)[number];

  const FIGURES: Record<Tab, (measured: Characterisation) => Figure[]> = {
    Distribution: ({ shape }) => shapeFigures(shape),
    Correlation: (measured) => [...autocorrelationFigures(measured), ...dispersionFigures(measured)],
    'Burstiness γ': (measured) => [
      gammaConvergenceFigure(measured.gamma),
      gammaWindowFigure(measured.gamma),
      bandwidthFigure(measured),
    ],
    'Hurst H': hurstFigures,
  };

  const { tab, query }: { tab: Tab; query: Query<'measure.characterise'> } = $props();
</script>

<Pending {query} unasked="These follow the summary above." label="Measuring the trace…">
  {#snippet children(measured)}
    {#if !measured}
      <Empty text="There is nothing to plot: this window is constant, or holds fewer than 32 slots." />
    {:else}
      {#if tab === 'Burstiness γ'}
        <Notice tone={measured.gamma.estimate.settled ? 'info' : 'warning'}>{describeGamma(measured.gamma)}</Notice>
      {:else if tab === 'Hurst H'}
        <div class="estimates"><TextTable label="Estimates of H" table={hurstTable(measured)} /></div>
      {/if}
      <div class="charts">
        {#each FIGURES[tab](measured) as figure (figure.title)}<FigureView {figure} heightPx={290} />{/each}
        {#if tab === 'Correlation' && measured.correlation.laws.length}
          <TextTable label="Correlation laws" table={lawsTable(measured.correlation.laws)} />
        {/if}
      </div>
    {/if}
  {/snippet}
</Pending>

<style>
  .estimates {
    max-width: 680px;
  }

  .charts {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
  }
</style>
