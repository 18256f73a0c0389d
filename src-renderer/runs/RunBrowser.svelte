<!-- @component A list of runs, with its queue. One run, or an overlay of several, opens in its place. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { SvelteSet } from 'svelte/reactivity';
  import { formatCount } from '../../src-engine/scenario/format.ts';
  import { isActive, runLabel, type RunSummary } from '../../src-shared/api/runs.ts';
  import Empty from '../components/Empty.svelte';
  import { deleteRuns, scenarioOf } from './actions.ts';
  import RunComparison from './RunComparison.svelte';
  import RunDetail from './RunDetail.svelte';
  import RunStatus from './RunStatus.svelte';
  import RunTable from './RunTable.svelte';

  const PAGE_ROWS = 40;
  const MOST_OVERLAID = 10;

  const { list, withScenario = false }: { list: RunSummary[]; withScenario?: boolean } = $props();
  const chosenIds = new SvelteSet<number>();
  let search = $state('');
  let shownRows = $state(PAGE_ROWS);
  let openId = $state<number>();
  let lastOpenId = $state<number>();
  let overlaid = $state.raw<number[]>();

  const textOf = (run: RunSummary) =>
    [runLabel(run), run.notes, run.status, scenarioOf(run)?.name].join(' ').toLowerCase();
  const words = $derived(search.toLowerCase().split(/\s+/).filter(Boolean));
  const found = $derived(list.filter((run) => words.every((word) => textOf(run).includes(word))));
  const chosen = $derived(list.filter(({ id }) => chosenIds.has(id)));
  const queue = $derived(list.filter(isActive).reverse());
  const opened = $derived(list.find(({ id }) => id === openId));
  const onopen = (id: number) => (openId = lastOpenId = id);

  function focus(button: HTMLElement) {
    button.focus({ preventScroll: true });
  }
</script>

{#if opened || overlaid}
  <div class="row">
    <button class="quiet" {@attach focus} onclick={() => (openId = overlaid = undefined)}>
      <ArrowLeft />Back to the list
    </button>
  </div>
  {#if opened}
    {#key opened.id}<RunDetail summary={opened} {onopen} />{/key}
  {:else if overlaid}
    <RunComparison ids={overlaid} />
  {/if}
{:else if list.length === 0}
  <Empty text="No runs yet. Every simulation, audit and study is kept here, with its scenario as it then stood." />
{:else}
  {#if queue.length > 0}
    <section class="stack" aria-label="Queue">
      {#each queue.slice(0, PAGE_ROWS) as run (run.id)}<RunStatus {run} />{/each}
    </section>
  {/if}
  <div class="row">
    <input
      type="search"
      class="grow"
      aria-label="Search runs"
      placeholder="Search names and notes"
      bind:value={search}
    />
    <button
      disabled={chosen.length < 2 || chosen.length > MOST_OVERLAID}
      title="Tick from 2 to {MOST_OVERLAID} runs"
      onclick={() => (overlaid = chosen.map(({ id }) => id).reverse())}
    >
      Overlay{chosen.length ? ` ${chosen.length}` : ''}
    </button>
    <button disabled={chosen.length === 0} onclick={() => deleteRuns(chosen)}>
      Delete{chosen.length ? ` ${chosen.length}` : ''}
    </button>
  </div>
  <RunTable rows={found.slice(0, shownRows)} chosen={chosenIds} {withScenario} {onopen} focusId={lastOpenId} />
  <div class="row">
    <p class="help grow" role="status">
      {formatCount(Math.min(shownRows, found.length))} of {formatCount(list.length)} shown. Tick runs to overlay them.
    </p>
    {#if found.length > shownRows}<button onclick={() => (shownRows *= 2)}>Show more</button>{/if}
  </div>
{/if}

<style>
  input {
    min-width: 140px;
  }
</style>
