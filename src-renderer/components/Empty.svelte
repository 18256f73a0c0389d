<!-- @component Says why there is nothing here yet, and offers the next step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <p>{text}</p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 12px;
    padding: 36px 16px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    text-align: center;
  }

  p {
    max-width: 52ch;
    color: var(--muted);
  }
</style>
