<script lang="ts">
  import type { TextTable } from '../../src-shared/tables/table.ts';
  import Table from './Table.svelte';

  /** No figure, even with its interval, is longer. */
  const LONGEST_FIGURE = 36;

  const { label, table }: { label: string; table: TextTable } = $props();
  const prose = $derived(table.head.map((_, column) => table.rows.some((row) => row[column]?.length > LONGEST_FIGURE)));
</script>

<Table {label} head={table.head} isWords={(column) => prose[column]}>
  {#each table.rows as [name, ...cells], row (row)}
    <tr>
      <th scope="row">{name}</th>
      {#each cells as cell, at (at)}<td class:words={prose[at + 1]}>{cell}</td>{/each}
    </tr>
  {/each}
</Table>

<style>
  td:not(.words) {
    white-space: nowrap;
  }
</style>
