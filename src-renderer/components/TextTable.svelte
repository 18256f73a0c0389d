<script lang="ts">
  import type { TextTable } from '../../src-shared/tables/table.ts';
  import Scrollable from './Scrollable.svelte';

  const { label, table }: { label: string; table: TextTable } = $props();
</script>

<Scrollable {label}>
  <table aria-label={label}>
    <thead>
      <tr>
        {#each table.head as title, column (column)}<th scope="col">{title}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as [name, ...cells], row (row)}
        <tr>
          <th scope="row">{name}</th>
          {#each cells as cell, column (column)}<td>{cell}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scrollable>

<style>
  td {
    white-space: nowrap;
  }
</style>
