<script lang="ts">
  import { delayFigure } from '../../src-shared/figures/simulation.ts';
  import { delayTable } from '../../src-shared/tables/simulation.ts';
  import type { Answer } from '../answer/answer.svelte.ts';
  import Empty from '../components/Empty.svelte';
  import FigureView from '../components/FigureView.svelte';
  import TextTable from '../components/TextTable.svelte';
  import RunStatus from '../runs/RunStatus.svelte';

  const { answer }: { answer: Answer } = $props();
  const { result, summary, active } = $derived(answer.simulation);
</script>

{#if result}
  {@const figure = delayFigure(result)}
  {#if figure.series.length}<FigureView {figure} />{/if}
  <TextTable label="Delay quantiles" table={delayTable(result)} />
  <p class="help">
    Each percentage is the delay that so many bits stay within. A dash means that the queue has no steady delay at that
    capacity, or that the run was too short to tell.
  </p>
{:else if summary && active}
  <RunStatus run={summary} />
{:else}
  <Empty text="Delay comes from a simulation, which feeds the same arrivals to this link and to each rule's capacity.">
    <button disabled={!answer.canSimulate} onclick={() => answer.startSimulation()}>Run the simulation</button>
  </Empty>
{/if}
