<script lang="ts">
  import { methods } from '../../src-engine/methods/registry.ts';
  import { regionFigure } from '../../src-shared/figures/region.ts';
  import ClassSelect from '../components/ClassSelect.svelte';
  import Empty from '../components/Empty.svelte';
  import FigureView from '../components/FigureView.svelte';
  import Pending from '../components/Pending.svelte';
  import { addClass } from '../editor/templates.ts';
  import { Query, TYPING_PAUSE_MS } from '../state/query.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
  let chosen = $state({ across: 0, up: 1 });
  let allMethods = $state(false);

  const { classNames: names, question: document } = $derived(scenario);
  // A chosen class may since have been removed.
  const axes = $derived(Math.max(chosen.across, chosen.up) < names.length ? chosen : { across: 0, up: 1 });
  const keys = $derived(methods.filter(({ front }) => front || allMethods).map(({ key }) => key));
  const region = new Query(
    'region.boundaries',
    () => (document && names.length > 1 ? { document, ...axes, methods: keys } : null),
    TYPING_PAUSE_MS,
  );

  /** Choosing the class on the other axis swaps the two. */
  function choose(axis: 'across' | 'up', index: number): void {
    const swaps = index === axes[axis === 'across' ? 'up' : 'across'];
    chosen = swaps ? { across: axes.up, up: axes.across } : { ...axes, [axis]: index };
  }
</script>

{#snippet classChoice(title: string, axis: 'across' | 'up')}
  <ClassSelect label={title} {names} bind:index={() => axes[axis], (index) => choose(axis, index)} />
{/snippet}

{#if names.length < 2}
  <Empty text="Add a second class of traffic to see which mixes of the two each rule lets onto this link.">
    <button onclick={() => addClass(scenario)}>Add a second class</button>
  </Empty>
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
