<!-- @component Chooses one of a scenario's classes, by position, so that the choice survives renaming. -->
<script lang="ts">
  let { label, names, index = $bindable() }: { label: string; names: string[]; index: number } = $props();

  // The chosen class may since have been removed.
  $effect(() => {
    if (index >= names.length) index = 0;
  });
</script>

{#if names.length > 1}
  <label class="help">
    {label}
    <select bind:value={index}>
      {#each names as name, at (at)}<option value={at}>{name}</option>{/each}
    </select>
  </label>
{/if}

<style>
  select {
    max-width: 24ch;
  }
</style>
