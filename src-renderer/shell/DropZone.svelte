<!-- @component Makes the whole window take a dropped file. -->
<script lang="ts">
  import { openDropped } from '../state/commands.ts';
  import { attempt, toasts } from '../state/toasts.svelte.ts';

  /** Entering a child comes before leaving its parent, so this is zero only outside the window. */
  let depth = $state(0);
  let reading = $state<string>();

  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

  async function drop(event: DragEvent) {
    const [file, ...others] = event.dataTransfer?.files ?? [];
    depth = 0;
    if (!file) return;
    event.preventDefault();
    if (others.length) toasts.show({ text: `Opening ${file.name}. Drop the others one at a time.` });
    reading = file.name;
    await attempt(() => openDropped(file));
    reading = undefined;
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && depth++}
  ondragleave={(event) => hasFiles(event) && depth--}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  ondrop={drop}
/>

{#if depth > 0 || reading}
  <div role="status">{reading ? `Reading ${reading}…` : 'Drop a trace or a scenario file'}</div>
{/if}

<style>
  div {
    position: fixed;
    inset: 12px;
    z-index: 10;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 16px;
    background: color-mix(in srgb, var(--accent-soft) 90%, transparent);
    color: var(--accent);
    font-size: 19px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
