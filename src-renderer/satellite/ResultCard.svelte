<!-- @component The simulation of the network as it stands: its progress, then its measures. -->
<script lang="ts">
  import {
    describeEffort,
    describeSatellite,
    satelliteClassTable,
    satelliteRows,
  } from '../../src-shared/tables/satellite.ts';
  import Glossary from '../components/Glossary.svelte';
  import Measures from '../components/Measures.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Warnings from '../components/Warnings.svelte';
  import SimulationFrame from '../runs/SimulationFrame.svelte';
  import type { RunView } from '../state/run-view.svelte.ts';

  const { simulation }: { simulation: RunView<'satellite'> } = $props();
  const { summary, result, active } = $derived(simulation);
</script>

{#if summary}
  <SimulationFrame run={summary} verdict={result?.verdict}>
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
            <Glossary {rows} effort={describeEffort(result)} />
          </div>
        </details>
      {/if}
    {/if}
  </SimulationFrame>
{/if}
