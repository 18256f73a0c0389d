<script lang="ts">
  import { isDeclined } from '../../src-engine/declined.ts';
  import type { SourcePreview } from '../../src-engine/generate/preview.ts';
  import { formatRate } from '../../src-engine/scenario/format.ts';
  import * as figures from '../../src-shared/figures/source.ts';
  import FigureView from '../components/FigureView.svelte';
  import Notice from '../components/Notice.svelte';
  import Tabs from '../components/Tabs.svelte';
  import Warnings from '../components/Warnings.svelte';

  const { preview }: { preview: SourcePreview } = $props();
  const VIEWS = {
    Path: () => [figures.samplePathFigure(preview)],
    Marginal: () => [figures.marginalFigure(preview)],
    Correlation: () => [
      figures.sourceCorrelationFigure(preview),
      ...(preview.dispersion.points.some(({ sample }) => sample > 1e-6)
        ? [figures.sourceDispersionFigure(preview)]
        : []),
    ],
    Bandwidth: () => [
      isDeclined(preview.bandwidth) ? preview.bandwidth : figures.sourceBandwidthFigure(preview, preview.bandwidth),
      ...(preview.horizons.length > 0 ? [figures.horizonFigure(preview)] : []),
    ],
  };
  type View = keyof typeof VIEWS;

  let selected = $state<View>('Path');
  const shown = $derived(VIEWS[selected]());
</script>

<div class="views">
  <p>
    Mean <b>{formatRate(preview.meanBps)}</b>,
    {#if preview.peakBps === null}no peak{:else}peak <b>{formatRate(preview.peakBps)}</b>{/if}
  </p>
  <Tabs label="Views of the source" tabs={Object.keys(VIEWS) as View[]} bind:selected>
    {#each shown as figure, index (`${selected} ${index}`)}
      {#if isDeclined(figure)}
        <Notice tone="info">This source {figure.notApplicable}.</Notice>
      {:else}
        <div>
          <FigureView {figure} compact heightPx={170} />
          <p class="help">{figure.caption}</p>
        </div>
      {/if}
    {/each}
  </Tabs>
</div>
<Warnings warnings={preview.caveats.map((caveat) => `This source ${caveat}.`)} />

<style>
  .views :global([role='tablist']) {
    justify-content: space-between;
    margin: 0 0 4px;
  }

  .views :global([role='tab']) {
    padding: 0 4px;
    font-size: 12.5px;
  }
</style>
