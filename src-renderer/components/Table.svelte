<!-- @component A table with a row of headings, around the rows that it is given. `withActions` adds a last column. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Scrollable from './Scrollable.svelte';

  interface Props {
    label: string;
    head: string[];
    /** The columns that hold words, which are set to the left; figures are set to the right. */
    isWords?: (column: number) => boolean;
    withActions?: boolean;
    children: Snippet;
  }

  const { label, head, isWords, withActions = false, children }: Props = $props();
</script>

<Scrollable {label}>
  <table aria-label={label}>
    <thead>
      <tr>
        {#each head as title, column (column)}<th scope="col" class:words={isWords?.(column)}>{title}</th>{/each}
        {#if withActions}<th scope="col"><span class="visually-hidden">Actions</span></th>{/if}
      </tr>
    </thead>
    <tbody>{@render children()}</tbody>
  </table>
</Scrollable>
