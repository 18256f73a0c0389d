<!-- @component A modal dialog, open for as long as it is mounted. Escape and the cross both call `onclose`. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    onclose(): void;
    widthPx?: number;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, onclose, widthPx = 560, children, actions }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    return () => setTimeout(() => opener instanceof HTMLElement && opener.focus());
  }
</script>

<dialog {@attach show} {onclose} aria-labelledby={id} style:width="{widthPx}px">
  <h2 {id}>{title}</h2>
  <div class="body stack">{@render children()}</div>
  {#if actions}<footer class="row">{@render actions()}</footer>{/if}
  <button class="icon close" aria-label="Close" onclick={onclose}><X /></button>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 24px);
    max-height: calc(100dvh - 32px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: #0a0e1680;
  }

  h2 {
    padding: 18px 56px 10px 20px;
    font-size: 16px;
    overflow-wrap: anywhere;
  }

  .body {
    padding: 4px 20px 20px;
    overflow: auto;
  }

  footer {
    justify-content: flex-end;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }

  .close {
    position: absolute;
    top: 14px;
    right: 14px;
  }
</style>
