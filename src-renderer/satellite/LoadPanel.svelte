<script lang="ts">
  import { variantCurves } from '../../src-shared/figures/satellite.ts';
  import { describeThreshold, sweepWarnings } from '../../src-shared/tables/satellite-comparison.ts';
  import Empty from '../components/Empty.svelte';
  import Warnings from '../components/Warnings.svelte';
  import RunStatus from '../runs/RunStatus.svelte';
  import { RunView } from '../state/run-view.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
  import ComparisonBar from './ComparisonBar.svelte';
  import LoadCharts from './LoadCharts.svelte';

  const { scenario }: { scenario: EditedScenario } = $props();
  const sweep = RunView.latest(() => scenario, 'satellite-sweep');
  const { summary, result, active } = $derived(sweep);
</script>

<ComparisonBar
  action="Sweep the load"
  disabled={active || !scenario.valid}
  onstart={() => comparison.start(scenario, 'satellite-sweep')}
/>
{#if summary}
  <RunStatus run={summary} />
{:else}
  <Empty text="A sweep adds terminals until they fill the frame, and draws delay and loss for each choice above." />
{/if}
{#if result}
  <LoadCharts curves={variantCurves(result)} curveTitle="Scheduler and requests" />
  <p class="help">{describeThreshold(result.curves, result.threshold)}</p>
  <Warnings warnings={sweepWarnings(result)} />
{/if}
