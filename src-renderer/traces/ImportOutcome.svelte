<!-- @component What an import would store, and the first rows of a table to check it against. -->
<script lang="ts">
  import type { TracePreview } from '../../src-shared/api/traces.ts';
  import Empty from '../components/Empty.svelte';
  import Facts from '../components/Facts.svelte';
  import FigureView from '../components/FigureView.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Warnings from '../components/Warnings.svelte';

  const { preview, asking }: { preview: TracePreview; asking: boolean } = $props();
  const { outcome, reading } = $derived(preview);
</script>

{#if outcome}
  <Facts facts={outcome.facts.map(([title, value]) => ({ title, value }))} />
  <FigureView figure={outcome.figure} heightPx={260} />
  <Warnings warnings={outcome.warnings} />
{:else if asking}
  <Empty text="Once the questions are answered, the traffic is plotted here." />
{/if}
{#if reading.excerpt}
  {@const { names, rows } = reading.excerpt}
  <details open={!outcome}>
    <summary>The first rows</summary>
    <TextTable
      label="The first rows"
      table={{ head: names.map((name, index) => name || `Column ${index + 1}`), rows }}
    />
  </details>
{/if}

<style>
  details :global(tbody th) {
    font-weight: 400;
    white-space: nowrap;
  }
</style>
