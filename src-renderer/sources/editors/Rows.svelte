<!-- @component A table of entries to type in. Pasting several cells replaces the whole table. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Form, Path } from '../../form/form.ts';
  import CellInput from './CellInput.svelte';
  import type { Cell } from './cells.ts';
  import Pager, { windowOf } from './Pager.svelte';

  const SHOWN = 8;

  interface Props {
    form: Form;
    /** What one row is: "piece", "state". */
    noun: string;
    count: number;
    /** A column without a path in some row has no entry there. */
    columns: { title: string; pathOf(row: number): Path | undefined }[];
    onadd?: () => void;
    onremove?: (row: number) => void;
    onrows(rows: Cell[][]): void;
  }

  const { form, noun, count, columns, onadd, onremove, onrows }: Props = $props();
  let first = $state(0);

  function add() {
    onadd?.();
    first = count;
  }
</script>

{#if count > 0}
  <div class="rows" style:--columns={columns.length}>
    {#if columns.length > 1}
      <span></span>
      {#each columns as { title } (title)}<span class="help">{title}</span>{/each}
      <span></span>
    {/if}
    {#each windowOf(first, SHOWN, count) as row (row)}
      <span class="help">{noun[0].toUpperCase()}{noun.slice(1)} {row + 1}</span>
      {#each columns as { title, pathOf } (title)}
        {@const path = pathOf(row)}
        {#if path}<CellInput {form} {path} label="{title}, {noun} {row + 1}" {onrows} />{:else}<span></span>{/if}
      {/each}
      {#if onremove}
        <button class="icon" aria-label="Remove {noun} {row + 1}" onclick={() => onremove(row)}><X /></button>
      {:else}
        <span></span>
      {/if}
    {/each}
  </div>
{/if}
<Pager label="Rows" size={SHOWN} {count} bind:first />
{#if onadd}<div><button class="quiet" onclick={add}><Plus />Add {noun}</button></div>{/if}

<style>
  .rows {
    display: grid;
    grid-template-columns: max-content repeat(var(--columns), minmax(0, 1fr)) max-content;
    align-items: center;
    gap: 4px;
  }

  .rows :global(input) {
    padding-inline: 6px;
  }

  .icon {
    width: 24px;
  }
</style>
