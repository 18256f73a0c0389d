<!-- @component Searches by simulation for the least safe capacity or the most safe sources, and shows the evidence. -->
<script lang="ts">
  import type { DimensionQuestion } from '../../src-engine/simulation/dimension/result.ts';
  import { DIMENSION_KINDS } from '../../src-shared/api/dimension.ts';
  import { trialsFigure } from '../../src-shared/figures/dimension.ts';
  import { trialTable } from '../../src-shared/tables/dimension.ts';
  import ClassSelect from '../components/ClassSelect.svelte';
  import Empty from '../components/Empty.svelte';
  import FigureView from '../components/FigureView.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Warnings from '../components/Warnings.svelte';
  import RunStatus from '../runs/RunStatus.svelte';
  import { RunView } from '../state/run-view.svelte.ts';
  import { runs, simulationSettings } from '../state/runs.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
  const kinds: string[] = Object.values(DIMENSION_KINDS);
  const view = new RunView<'dimension'>(() =>
    runs.of(scenario.id).find(({ kind, fingerprint }) => kinds.includes(kind) && fingerprint === scenario.fingerprint),
  );
  const { summary, result, active } = $derived(view);
  const disabled = $derived(scenario.valid === null || active);
  let chosenClass = $state(0);
  const className = $derived(scenario.classNames[chosenClass]);

  function start(find: DimensionQuestion['find']) {
    return runs.start(scenario, DIMENSION_KINDS[find], { ...simulationSettings.document, find, className });
  }
</script>

<div class="row">
  <button {disabled} onclick={() => start('capacity')}>Find the least capacity</button>
  <button {disabled} onclick={() => start('sources')}>Find the most sources</button>
  <ClassSelect label="Class to count" names={scenario.classNames} bind:index={chosenClass} />
</div>

{#if summary}
  <RunStatus run={summary} />
  {#if result && result.trials.length > 0}
    {@const figure = trialsFigure(result)}
    {#if !active}
      <p class="finding" role="status">{result.answer}</p>
      <Warnings warnings={result.warnings} />
    {/if}
    {#if figure.series.length > 0}<FigureView {figure} heightPx={280} />{/if}
    <TextTable label="Links tried" table={trialTable(result)} />
  {/if}
{:else}
  <Empty
    text="Simulation can size the link without any rule. It tries a few links, closes in on the target, then confirms the answer on fresh random numbers."
  />
{/if}
