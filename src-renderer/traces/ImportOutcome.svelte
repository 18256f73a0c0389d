<!-- @component What an import would store, and the first rows of a table to check it against. -->
<script lang="ts">
  import type { TracePreview } from '../../src-shared/api/traces.ts';
  import FigureView from '../components/FigureView.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Warnings from '../components/Warnings.svelte';

  const { preview }: { preview: TracePreview } = $props();
  const { outcome, reading } = $derived(preview);
</script>

{#if outcome}
  <dl>
    {#each outcome.facts as [name, value] (name)}
      <div>
        <dt class="help">{name}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  <FigureView figure={outcome.figure} heightPx={220} />
  <Warnings warnings={outcome.warnings} />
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
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 26px;
    margin: 0;
  }

  dd {
    margin: 0;
    font-size: 15px;
    font-weight: 600;
  }
</style>
