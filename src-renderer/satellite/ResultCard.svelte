<!-- @component The simulation of the network as it stands: its progress, then its measures. -->
<script lang="ts">
  import {
    describeEffort,
    describeSatellite,
    satelliteClassTable,
    satelliteRows,
  } from '../../src-shared/tables/satellite.ts';
  import Measures from '../components/Measures.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Verdict from '../components/Verdict.svelte';
  import Warnings from '../components/Warnings.svelte';
  import RunStatus from '../runs/RunStatus.svelte';
  import type { RunView } from '../state/runs.svelte.ts';

  const { simulation }: { simulation: RunView<'satellite'> } = $props();
  const { summary, result, active } = $derived(simulation);
</script>

{#if summary}
  <section class="card stack" aria-label="Simulation">
    <div class="row">
      <h2>Simulation</h2>
      {#if result && !active}<Verdict verdict={result.verdict} />{/if}
    </div>
    <RunStatus run={summary} />
    {#if result}
      {@const rows = satelliteRows(result)}
      <p>{describeSatellite(result)}</p>
      <Measures {rows} />
      {#if !active}
        <Warnings warnings={result.warnings} />
        <details>
          <summary>Each class, and what each measure means</summary>
          <div class="stack">
            <TextTable label="Each class" table={satelliteClassTable(result)} />
            <p class="help">
              {#each rows as { title, help } (title)}<b>{title}:</b> {help}<br />{/each}
              Ranges are 95% intervals. {describeEffort(result)}
            </p>
          </div>
        </details>
      {/if}
    {/if}
  </section>
{/if}

<style>
  section {
    gap: 10px;
  }
</style>
