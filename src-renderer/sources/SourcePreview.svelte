<!-- @component What one source of a class produces, as it is typed; and what can be made of it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import { untrack } from 'svelte';
  import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
  import Pending from '../components/Pending.svelte';
  import { problemAt } from '../form/form.ts';
  import { Query, TYPING_PAUSE_MS } from '../state/query.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import GenerateDialog from './GenerateDialog.svelte';
  import MatchDialog from './MatchDialog.svelte';
  import PreviewFigures from './PreviewFigures.svelte';

  const { scenario, classIndex }: { scenario: EditedScenario; classIndex: number } = $props();
  const source = $derived(scenario.document.classes[classIndex].source);
  const sourcePath = $derived(['classes', classIndex, 'source']);
  let open = $state(untrack(() => classIndex === 0));
  let dialog = $state<'match' | 'generate'>();

  /** The source by itself, so that edits and faults elsewhere leave its preview alone. */
  function alone() {
    const cell = scenario.get([scenario.isSatellite ? 'satellite' : 'link', 'cell']);
    const link = { capacity: 1, buffer: 0, cell };
    return { format: 1, link, target: { overflow: 0.5 }, classes: [{ source }] } as ScenarioDocument;
  }

  const preview = new Query(
    'sources.preview',
    () => (open && !problemAt(scenario, sourcePath, true) ? { document: alone() } : null),
    TYPING_PAUSE_MS,
  );
</script>

<details bind:open>
  <summary>What one source sends</summary>
  {#if open}
    <Pending query={preview} label="Drawing a sample…">
      {#snippet children(value)}<PreviewFigures preview={value} />{/snippet}
    </Pending>
  {/if}
</details>

<div class="row">
  <button class="quiet" disabled={!scenario.valid} onclick={() => (dialog = 'generate')}>
    <Download />Export traffic
  </button>
  {#if source.model === 'on-off'}
    <button class="quiet" disabled={!scenario.valid} onclick={() => (dialog = 'match')}>
      <Shuffle />Match an MMPP
    </button>
  {/if}
</div>

{#if dialog && scenario.valid}
  {@const Dialog = dialog === 'match' ? MatchDialog : GenerateDialog}
  <Dialog {scenario} {classIndex} onclose={() => (dialog = undefined)} />
{/if}

<style>
  .row {
    gap: 0;
    margin: -6px -8px;
  }
</style>
