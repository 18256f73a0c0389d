<!-- @component A result's tables. With charts above them they start folded, and are made only when opened. -->
<script lang="ts">
  import { formatCount } from '../../src-engine/scenario/format.ts';
  import type { TitledTable } from '../../src-shared/tables/table.ts';
  import TextTable from '../components/TextTable.svelte';

  const MOST_ROWS = 300;

  const { result, folded }: { result: { tables: TitledTable[] }; folded: boolean } = $props();
  let open = $state(false);
</script>

{#snippet tables()}
  {#each result.tables as { title, head, rows }, at (at)}
    <div>
      <h3>{title}</h3>
      <TextTable label={title} table={{ head, rows: rows.slice(0, MOST_ROWS) }} />
      {#if rows.length > MOST_ROWS}
        <p class="help">The first {MOST_ROWS} of {formatCount(rows.length)} rows. Export has them all.</p>
      {/if}
    </div>
  {/each}
{/snippet}

{#if folded}
  <details bind:open>
    <summary>The numbers</summary>
    {#if open}<div class="stack">{@render tables()}</div>{/if}
  </details>
{:else}
  {@render tables()}
{/if}
