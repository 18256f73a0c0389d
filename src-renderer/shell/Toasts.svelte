<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { attempt, toasts, type Toast } from '../state/toasts.svelte.ts';

  const SHOWN_MS = 8000;

  /** Errors stay until they are dismissed, and the rest for as long as they are pointed at or have the focus. */
  const expire = (toast: Toast) => (node: HTMLElement) => {
    const timer = setInterval(
      () => toast.isError || node.matches(':hover, :focus-within') || toasts.dismiss(toast),
      SHOWN_MS,
    );
    return () => clearInterval(timer);
  };

  function undo(toast: Toast) {
    toasts.dismiss(toast);
    void attempt(() => toast.undo?.());
  }
</script>

<div class="toasts" role="status">
  {#each toasts.shown as toast (toast)}
    <div class="toast" class:error={toast.isError} {@attach expire(toast)}>
      <span class="grow">{toast.text}</span>
      {#if toast.undo}
        <!-- What had the focus went with the thing deleted. -->
        <button class="quiet" {@attach (node) => node.focus()} onclick={() => undo(toast)}>Undo</button>
      {:else if toast.retry}
        <button class="quiet" onclick={toast.retry}>Try again</button>
      {/if}
      <button class="icon" aria-label="Dismiss" onclick={() => toasts.dismiss(toast)}><X /></button>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    right: 16px;
    bottom: 16px;
    z-index: 20;
    display: grid;
    gap: 8px;
    max-width: min(460px, 100vw - 32px);
  }

  .toast {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 7px 7px 7px 14px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .error {
    border-color: var(--bad);
    color: var(--bad);
  }
</style>
