<!-- @component The simulation of the link as it stands: its progress, then its measures. -->
<script lang="ts">
  import { formatCount, formatTime } from '../../src-engine/scenario/format.ts';
  import { settlingFigure } from '../../src-shared/figures/simulation.ts';
  import { classTable, describeStop, measureRows } from '../../src-shared/tables/simulation.ts';
  import FigureView from '../components/FigureView.svelte';
  import Glossary from '../components/Glossary.svelte';
  import Measures from '../components/Measures.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Warnings from '../components/Warnings.svelte';
  import SimulationFrame from '../runs/SimulationFrame.svelte';
  import type { Answer } from './answer.svelte.ts';

  const { answer }: { answer: Answer } = $props();
  const { summary, result, settling, active } = $derived(answer.simulation);
  const settlingPlot = $derived(
    result && settling.filter(({ value }) => value).length > 1 && settlingFigure(settling, result.target),
  );
</script>

{#if summary}
  <SimulationFrame run={summary} verdict={result?.verdict} why={result && describeStop(result)}>
    {#if result}
      <Measures rows={measureRows(result)} />
      {#if !active}<Warnings warnings={result.warnings} />{/if}
      <details open={active}>
        <summary>How it went, and what each measure means</summary>
        <div class="stack">
          {#if settlingPlot}<FigureView figure={settlingPlot} compact />{/if}
          {#if !active}
            {#if result.classes.length > 1}<TextTable label="Each class" table={classTable(result)} />{/if}
            {@const passes = `${formatCount(result.replications)} ${result.replications === 1 ? 'pass' : 'replications'}`}
            <Glossary
              rows={measureRows(result)}
              effort="{formatTime(result.simulatedSeconds)} of traffic in {passes}, seed {result.seed}."
            />
          {/if}
        </div>
      </details>
    {/if}
  </SimulationFrame>
{/if}
