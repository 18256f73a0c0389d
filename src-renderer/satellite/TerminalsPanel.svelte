<script lang="ts">
  import {
    describeMostTerminals,
    describeThreshold,
    mostTerminalsTable,
  } from '../../src-shared/tables/satellite-comparison.ts';
  import Empty from '../components/Empty.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Warnings from '../components/Warnings.svelte';
  import RunStatus from '../runs/RunStatus.svelte';
  import { RunView } from '../state/run-view.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
  import ComparisonBar from './ComparisonBar.svelte';

  const { scenario }: { scenario: EditedScenario } = $props();
  const search = RunView.latest(() => scenario, 'satellite-terminals');
  const { summary, result, active } = $derived(search);
</script>

<ComparisonBar
  action="Find the most"
  disabled={active || !scenario.valid}
  onstart={() => comparison.start(scenario, 'satellite-terminals')}
/>
{#if summary}
  <RunStatus run={summary} />
{:else}
  <Empty text="This finds the most terminals that meet the loss and delay targets, for each choice above." />
{/if}
{#if result?.limits.length}
  {#if summary?.status === 'done'}<p class="finding" role="status">{describeMostTerminals(result)}</p>{/if}
  <TextTable label="The most terminals" table={mostTerminalsTable(result)} />
  <p class="help">
    A number counts only when its 95% intervals are within the targets.
    {describeThreshold(result.limits, result.threshold)}
  </p>
  <Warnings warnings={result.limits.flatMap((limit) => limit.result?.warnings ?? [])} />
{/if}
