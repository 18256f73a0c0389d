<script lang="ts">
  import { methods } from '../../src-engine/methods/registry.ts';
  import { regionFigure } from '../../src-shared/figures/region.ts';
  import Empty from '../components/Empty.svelte';
  import FigureView from '../components/FigureView.svelte';
  import Pending from '../components/Pending.svelte';
  import { Query } from '../state/query.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const TYPING_PAUSE_MS = 250;

  const { scenario }: { scenario: EditedScenario } = $props();
  let chosen = $state({ across: 0, up: 1 });
  let allMethods = $state(false);

  const names = $derived(scenario.document.classes.map(({ name }, index) => name || `Class ${index + 1}`));
  // A chosen class may since have been removed.
  const axes = $derived(Math.max(chosen.across, chosen.up) < names.length ? chosen : { across: 0, up: 1 });
  const keys = $derived(methods.filter(({ front }) => front || allMethods).map(({ key }) => key));
  const region = new Query(
    'region.boundaries',
    () => (scenario.valid && names.length > 1 ? { document: scenario.valid, ...axes, methods: keys } : null),
    TYPING_PAUSE_MS,
  );

  /** Choosing the class on the other axis swaps the two. */
  function choose(axis: 'across' | 'up', index: number): void {
    const swaps = index === axes[axis === 'across' ? 'up' : 'across'];
    chosen = swaps ? { across: axes.up, up: axes.across } : { ...axes, [axis]: index };
  }
</script>

{#snippet classChoice(title: string, axis: 'across' | 'up')}
  <label class="help">
    {title}
    <select bind:value={() => axes[axis], (index) => choose(axis, index)}>
      {#each names as name, index (index)}<option value={index}>{name}</option>{/each}
    </select>
  </label>
{/snippet}

{#if names.length < 2}
  <Empty text="Add a second class of traffic to see which mixes of the two each rule lets onto this link." />
{:else}
  <div class="stack">
    <div class="row">
      {@render classChoice('Across', 'across')}
      {@render classChoice('Up', 'up')}
      {#if names.length > 2}<span class="help">Other classes keep their counts.</span>{/if}
      <span class="grow"></span>
      <button class="quiet" aria-expanded={allMethods} onclick={() => (allMethods = !allMethods)}>
        {allMethods ? 'Fewer boundaries' : 'More boundaries'}
      </button>
    </div>
    <Pending query={region} label="Working out each rule's boundary…">
      {#snippet children(value)}
        <FigureView figure={regionFigure(value)} heightPx={360} />
      {/snippet}
    </Pending>
  </div>
{/if}
