<!-- @component Lets a wide table scroll sideways, by keyboard too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();

  function focusableWhenClipped(node: HTMLElement) {
    const observer = new ResizeObserver(() => (node.tabIndex = node.scrollWidth > node.clientWidth ? 0 : -1));
    observer.observe(node);
    return () => observer.disconnect();
  }
</script>

<div role="group" aria-label={label} {@attach focusableWhenClipped}>{@render children()}</div>

<style>
  div {
    position: relative;
    overflow-x: auto;
  }
</style>
