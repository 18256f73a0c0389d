<!-- @component The simulation of the link as it stands: its progress, then its measures. -->
<script lang="ts">
  import { formatCount, formatTime } from '../../src-engine/scenario/format.ts';
  import { settlingFigure } from '../../src-shared/figures/link.ts';
  import { classTable, describeStop, measureRows } from '../../src-shared/tables/simulation.ts';
  import FigureView from '../components/FigureView.svelte';
  import Measures from '../components/Measures.svelte';
  import TextTable from '../components/TextTable.svelte';
  import Verdict from '../components/Verdict.svelte';
  import Warnings from '../components/Warnings.svelte';
  import RunStatus from '../runs/RunStatus.svelte';
  import type { Answer } from './answer.svelte.ts';

  const { answer }: { answer: Answer } = $props();
  const { summary, result, settling, active } = $derived(answer.simulation);
  const settlingPlot = $derived(
    result && settling.filter(({ value }) => value).length > 1 && settlingFigure(settling, result.target),
  );
</script>

{#if summary}
  <section class="card stack" aria-label="Simulation">
    <div class="row">
      <h2>Simulation</h2>
      {#if result && !active}
        <Verdict verdict={result.verdict} />
        <p class="help grow">{describeStop(result)}</p>
      {/if}
    </div>
    <RunStatus run={summary} />
    {#if result}
      <Measures rows={measureRows(result)} />
      {#if !active}<Warnings warnings={result.warnings} />{/if}
      <details open={active}>
        <summary>How it went, and what each measure means</summary>
        <div class="stack">
          {#if settlingPlot}<FigureView figure={settlingPlot} compact />{/if}
          {#if !active}
            {#if result.classes.length > 1}<TextTable label="Each class" table={classTable(result)} />{/if}
            <p class="help">
              {#each measureRows(result) as { title, help } (title)}<b>{title}:</b> {help}<br />{/each}
              Ranges are 95% intervals. {formatTime(result.simulatedSeconds)} of traffic in {formatCount(
                result.replications,
              )}
              {result.replications === 1 ? 'pass' : 'replications'}, seed {result.seed}.
            </p>
          {/if}
        </div>
      </details>
    {/if}
  </section>
{/if}

<style>
  section {
    gap: 10px;
  }

  .grow {
    min-width: 240px;
  }
</style>
