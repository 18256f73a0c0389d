<script lang="ts" generics="Tab extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly Tab[];
    selected: Tab;
    children: Snippet;
  }

  let { label, tabs, selected = $bindable(), children }: Props = $props();
  const id = $props.id();

  function move(event: KeyboardEvent) {
    const at = tabs.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    selected = tabs[index];
    document.getElementById(`${id}-${index}`)?.focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab)}
    <button
      role="tab"
      id="{id}-{index}"
      aria-selected={tab === selected}
      aria-controls={id}
      tabindex={tab === selected ? 0 : -1}
      onclick={() => (selected = tab)}
      onkeydown={move}
    >
      {tab}
    </button>
  {/each}
</div>
<div role="tabpanel" class="stack" {id} aria-labelledby="{id}-{tabs.indexOf(selected)}">{@render children()}</div>

<style>
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 2px;
    margin: -6px 0 16px;
    border-bottom: 1px solid var(--line);
  }

  button {
    min-height: 36px;
    margin-bottom: -1px;
    padding: 0 11px;
    border: none;
    border-bottom: 2px solid transparent;
    border-radius: 7px 7px 0 0;
    background: none;
    color: var(--muted);
  }

  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--text);
  }
</style>
