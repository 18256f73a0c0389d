<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

  const { tone = 'warning', children }: { tone?: keyof typeof ICONS; children: Snippet } = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class="notice {tone}" role={tone === 'error' ? 'alert' : 'note'}>
  <Icon />
  <div class="grow">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: 9px;
    padding: 8px 11px;
    border-radius: 8px;
    background: var(--accent-soft);
    font-size: 12.5px;
    line-height: 18px;
    overflow-wrap: anywhere;
  }

  .notice > :global(svg) {
    margin-top: 1px;
  }

  .warning {
    background: var(--warn-soft);
    color: var(--warn);
  }

  .error {
    background: var(--bad-soft);
    color: var(--bad);
    white-space: pre-line;
  }
</style>
