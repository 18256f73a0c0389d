<!-- @component Any run's result: as far as it has come while it goes, and from its frozen scenario ever after. -->
<script lang="ts">
  import { isActive, isResumable, type Run } from '../../src-shared/api/runs.ts';
  import { presentRun } from '../../src-shared/present-run.ts';
  import FigureView from '../components/FigureView.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { resumeRun } from './actions.ts';
  import ResultTables from './ResultTables.svelte';
  import RunStatus from './RunStatus.svelte';

  const { run }: { run: Run } = $props();
  const shown = $derived(presentRun(run));
  const [finding, ...details] = $derived(shown.sentences);
</script>

<RunStatus {run} />
{#if finding && !isActive(run)}
  <div class="row">
    <div class="grow" role="status">
      <p class="finding">{finding}</p>
      {#each details as sentence, at (at)}<p>{sentence}</p>{/each}
    </div>
    {#if isResumable(run)}<button onclick={() => resumeRun(run)}>Resume</button>{/if}
  </div>
{/if}
{#if shown.figures.length > 0}
  <div class="charts">
    {#each shown.figures as figure, at (at)}<FigureView {figure} heightPx={340} />{/each}
  </div>
{/if}
{#if !isActive(run)}<Warnings warnings={shown.warnings} />{/if}
<ResultTables result={shown} folded={run.kind === 'study' && shown.figures.length > 0} />
