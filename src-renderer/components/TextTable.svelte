<script lang="ts">
  import { isProseColumn, type TextTable } from '../../src-shared/tables/table.ts';
  import Table from './Table.svelte';

  const { label, table }: { label: string; table: TextTable } = $props();
  const prose = $derived(table.head.map((_, column) => isProseColumn(table, column)));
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
