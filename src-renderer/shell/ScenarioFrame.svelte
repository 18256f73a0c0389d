<!-- @component The frame of any scenario's screen: its name and actions, the editor, and the results beside it. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Play from '@lucide/svelte/icons/play';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Snippet } from 'svelte';
  import Popover from '../components/Popover.svelte';
  import SkipLink from '../components/SkipLink.svelte';
  import { save } from '../export/save.ts';
  import { call } from '../host/index.ts';
  import SimulationSettings from '../runs/SimulationSettings.svelte';
  import { app } from '../state/app.svelte.ts';
  import { handleCommand, runCommand, shortcutLabel } from '../state/commands.ts';
  import { runs } from '../state/runs.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import FaultNotice from './FaultNotice.svelte';

  interface Props {
    scenario: EditedScenario;
    /** Absent while a simulation can't start. */
    onsimulate?: () => unknown;
    actions?: Snippet;
    editor: Snippet;
    /** What stays above the editor in a narrow window. */
    headline?: Snippet;
    children: Snippet;
  }

  const { scenario, onsimulate, actions, editor, headline, children }: Props = $props();
  const notes = $derived(scenario.get(['notes']));
  let notesOpen = $state(false);
  let editorPane = $state<HTMLElement>();
  let resultsPane = $state<HTMLElement>();

  $effect(() => void attempt(() => runs.load(scenario.id)));
  $effect(() => handleCommand('simulate', () => onsimulate?.()));

  const duplicate = () => app.addScenario({ ...scenario.document, name: `${scenario.name} copy` });
  const saveSchema = () => save('scenario.schema', 'json', (path) => call('export.schema', { path }));

  async function saveJson() {
    await scenario.save();
    await save(scenario.name, 'json', (path) => call('export.scenario', { path, id: scenario.id }));
  }
</script>

<header class="row">
  <h1 class="visually-hidden">{scenario.name}</h1>
  <div class="grow name">
    <input
      class="title"
      aria-label="Scenario name"
      placeholder="Untitled"
      maxlength="200"
      value={scenario.get(['name']) ?? ''}
      oninput={({ currentTarget }) => scenario.set(['name'], currentTarget.value)}
    />
  </div>
  <button
    class="icon"
    aria-label="Undo"
    title="Undo ({shortcutLabel('undo')})"
    disabled={!scenario.canUndo}
    onclick={() => scenario.undo()}
  >
    <Undo />
  </button>
  <button
    class="icon"
    aria-label="Redo"
    title="Redo ({shortcutLabel('redo')})"
    disabled={!scenario.canRedo}
    onclick={() => scenario.redo()}
  >
    <Redo />
  </button>
  <Popover label="Scenario actions" menu>
    {#snippet button()}<Ellipsis />{/snippet}
    <button class="item" onclick={() => attempt(duplicate)}>Duplicate</button>
    <button class="item" onclick={() => runCommand('export')}>Export a report…</button>
    <button class="item" onclick={() => attempt(saveJson)}>Save as a scenario file…</button>
    <button class="item" onclick={() => attempt(saveSchema)}>Save the JSON Schema…</button>
    <button class="item" onclick={() => attempt(() => app.deleteScenario(scenario))}>Delete</button>
  </Popover>
  <SimulationSettings />
  {@render actions?.()}
  <button
    class="primary"
    title="Simulate the scenario as it stands ({shortcutLabel('simulate')})"
    disabled={!onsimulate}
    onclick={onsimulate}
  >
    <Play />Simulate
  </button>
</header>

{#if typeof notes === 'string' && notes.trim()}
  <details class="notes" bind:open={notesOpen}>
    <summary class="truncate">{notesOpen ? 'Notes' : notes.slice(0, 300)}</summary>
    <p>{notes}</p>
  </details>
{/if}

<div class="columns">
  <SkipLink text="Skip to the answer" to={resultsPane} />
  <section class="editor stack" aria-label="Editor" bind:this={editorPane}>{@render editor()}</section>
  <section class="results stack" aria-label="Answer" tabindex="-1" data-own-undo bind:this={resultsPane}>
    <FaultNotice {scenario} editor={editorPane} />
    <div class="headline stack">{@render headline?.()}</div>
    {@render children()}
  </section>
</div>

<style>
  header {
    gap: 6px;
    padding: 10px 18px;
  }

  .name {
    min-width: 120px;
    font-size: 19px;
  }

  .name input {
    width: 100%;
  }

  .notes {
    margin: -8px 18px 10px;
  }

  summary {
    max-width: 100%;
    font-weight: 400;
  }

  .notes p {
    max-width: 110ch;
    max-height: 30vh;
    overflow: auto;
    white-space: pre-line;
  }

  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(330px, 26%, 420px) minmax(0, 1fr);
    min-height: 0;
  }

  .editor,
  .results {
    position: relative;
    gap: 12px;
    padding: 0 6px 18px 18px;
    overflow: auto;
  }

  .results {
    padding-inline: 6px 18px;
    scroll-padding-bottom: var(--toast-room);
  }

  .headline:not(:has(> :global(*))) {
    display: none;
  }

  @media (width < 860px) {
    .columns {
      display: flex;
      flex: none;
      flex-direction: column;
      gap: 12px;
      padding: 0 12px 16px;
    }

    .editor {
      padding: 0;
      overflow: visible;
    }

    .results {
      display: contents;
    }

    /* The headline comes first here, so there is nothing to skip. */
    .columns > :global(button) {
      display: none;
    }

    .headline {
      order: -1;
    }
  }
</style>
