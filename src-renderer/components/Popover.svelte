<!-- @component A button that opens a small panel beside it. As a `menu`, the panel closes once something is chosen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    buttonClass?: string;
    menu?: boolean;
    button: Snippet;
    children: Snippet;
  }

  const GAP_PX = 6;
  const { label, buttonClass = 'icon', menu = false, button, children }: Props = $props();
  const id = $props.id();
  let opener: HTMLButtonElement;
  let panel: HTMLElement;
  let placed = $state(false);

  function place({ newState }: ToggleEvent) {
    placed = newState === 'open';
    if (!placed) return;
    const { left, top, bottom } = opener.getBoundingClientRect();
    const fitsBelow = bottom + panel.offsetHeight + 2 * GAP_PX < innerHeight;
    panel.style.left = `${Math.max(GAP_PX, Math.min(left, innerWidth - panel.offsetWidth - 2 * GAP_PX))}px`;
    panel.style.top = `${fitsBelow ? bottom + GAP_PX : Math.max(GAP_PX, top - panel.offsetHeight - GAP_PX)}px`;
  }

  function closeWhenDone(node: HTMLElement) {
    node.onclick = ({ target }) => menu && (target as Element).closest('button') && node.hidePopover();
    // Left open, it would hide whatever the keyboard has gone on to.
    node.addEventListener('focusout', ({ relatedTarget: next }) => {
      if (next instanceof Node && next !== opener && !node.contains(next)) node.hidePopover();
    });
  }
</script>

<button type="button" bind:this={opener} class={buttonClass} popovertarget={id} aria-label={label} title={label}>
  {@render button()}
</button>
<div bind:this={panel} {id} popover="auto" class:menu class:placed ontoggle={place} {@attach closeWhenDone}>
  {@render children()}
</div>

<style>
  [popover] {
    inset: auto;
    width: min(340px, 100vw - 18px);
    max-height: calc(100dvh - 12px);
    margin: 0;
    padding: 14px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    opacity: 0;
  }

  .placed {
    opacity: 1;
  }

  .menu {
    width: max-content;
    min-width: 190px;
    padding: 5px;
  }
</style>
