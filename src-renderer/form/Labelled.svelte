<!-- @component A control with its name, its one-line explanation and its fault. Spread `attributes` on the control. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    help?: string;
    problem?: string;
    /** Puts the control on a line of its own. */
    wide?: boolean;
    children: Snippet<[attributes: { id: string; 'aria-describedby': string; 'aria-invalid': boolean }]>;
  }

  const { title, help, problem, wide = false, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field" class:wide>
  <label for={id}>{title}</label>
  <div class="control">
    {@render children({ id, 'aria-describedby': `${id}-problem ${id}-help`, 'aria-invalid': problem !== undefined })}
  </div>
  {#if problem}<p class="problem" id="{id}-problem">{problem}</p>{/if}
  {#if help}<p class="help" id="{id}-help">{help}</p>{/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 140px;
    align-items: baseline;
    gap: 3px 12px;
  }

  .wide {
    grid-template-columns: minmax(0, 1fr);
  }

  label {
    font-weight: 520;
  }

  .help {
    grid-column: 1 / -1;
    font-size: 11.5px;
  }

  .control {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
  }

  .problem {
    grid-column: 1 / -1;
    padding: 4px 8px;
    border-radius: 6px;
    background: var(--bad-soft);
    color: var(--bad);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
</style>
