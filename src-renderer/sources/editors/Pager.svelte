<!-- @component Moves a window of `size` items along a list that is too long to show whole. -->
<script lang="ts" module>
  export function windowOf(first: number, size: number, count: number): number[] {
    const start = Math.max(0, Math.min(first, count - size));
    return Array.from({ length: Math.min(size, count) }, (_, i) => start + i);
  }
</script>

<script lang="ts">
  let {
    label,
    size,
    count,
    first = $bindable(),
  }: { label: string; size: number; count: number; first: number } = $props();
  const shown = $derived(windowOf(first, size, count));
</script>

{#if count > size}
  <label class="help">
    {label}
    {shown[0] + 1}–{shown[0] + size} of {count}
    <input type="range" min="0" max={count - size} bind:value={first} />
  </label>
{/if}

<style>
  label {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: center;
    font-variant-numeric: tabular-nums;
  }

  input {
    min-width: 0;
  }
</style>
