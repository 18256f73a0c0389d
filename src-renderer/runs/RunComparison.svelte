<!-- @component Several runs overlaid, with what differs between them. -->
<script lang="ts">
  import { compareRuns } from '../../src-shared/compare-runs.ts';
  import FigureView from '../components/FigureView.svelte';
  import Notice from '../components/Notice.svelte';
  import Progress from '../components/Progress.svelte';
  import TextTable from '../components/TextTable.svelte';
  import { call } from '../host/index.ts';
  import ResultTables from './ResultTables.svelte';

  const { ids }: { ids: number[] } = $props();
  const comparing = $derived(Promise.all(ids.map((id) => call('runs.get', { id }))).then(compareRuns));
</script>

<h2>{ids.length} runs overlaid</h2>
{#await comparing}
  <Progress label="Reading the runs…" />
{:then comparison}
  {#if comparison.differences.rows.length > 0}
    <TextTable label="Differences" table={comparison.differences} />
  {:else}
    <p>Their scenarios and simulation settings are the same.</p>
  {/if}
  <div class="charts">
    {#each comparison.figures as figure, at (at)}<FigureView {figure} heightPx={340} />{/each}
  </div>
  <ResultTables result={comparison} folded={comparison.figures.length > 0} />
{:catch error}
  <Notice tone="error">{error.message}</Notice>
{/await}
