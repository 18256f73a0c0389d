<!-- @component One run: its name and notes, how its scenario has changed since, and its result. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { RunSummary } from '../../src-shared/api/runs.ts';
  import { scenarioDifferences } from '../../src-shared/compare-runs.ts';
  import Notice from '../components/Notice.svelte';
  import Progress from '../components/Progress.svelte';
  import TextTable from '../components/TextTable.svelte';
  import { call } from '../host/index.ts';
  import { RunView } from '../state/run-view.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { deleteRuns, isOutdated, repeatRun, scenarioOf } from './actions.ts';
  import { describeOrigin } from './run-text.ts';
  import RunResult from './RunResult.svelte';

  const { summary, onopen }: { summary: RunSummary; onopen(id: number): void } = $props();
  const stored = new RunView(() => summary);
  const { run, error } = $derived(stored);
  const present = $derived(scenarioOf(summary)?.valid);
  // The boxes keep their own text, so that a save's echo never overtakes the typing.
  let { name, notes } = $state(untrack(() => ({ ...summary })));

  const save = () => attempt(() => call('runs.describe', { id: summary.id, name: name.trim() || undefined, notes }));

  async function repeat() {
    const started = await repeatRun(summary);
    if (started) onopen(started.id);
  }
</script>

<div>
  <div class="row">
    <input class="title grow" aria-label="Run name" maxlength="200" bind:value={name} oninput={save} />
    <button title="With the scenario, settings and seed that this run had" onclick={repeat}>Run again</button>
    <button onclick={() => deleteRuns([summary])}>Delete</button>
  </div>
  <p class="help">{describeOrigin(summary)}</p>
</div>
<textarea aria-label="Run notes" placeholder="Notes" rows="2" maxlength="10000" bind:value={notes} oninput={save}
></textarea>

{#if run}
  {#if isOutdated(summary)}
    <Notice tone="info">
      The scenario has changed since this run. The result below is for the scenario as it was.
      {#if present}
        {@const rows = scenarioDifferences([run.document, present])}
        {#if rows.length > 0}<TextTable label="Changes since" table={{ head: ['Changed', 'Then', 'Now'], rows }} />{/if}
      {/if}
    </Notice>
  {/if}
  <RunResult {run} />
{:else if error}
  <Notice tone="error">{error.message}</Notice>
{:else}
  <Progress label="Reading the run…" />
{/if}

<style>
  .title {
    font-size: 15px;
  }

  textarea {
    resize: vertical;
  }
</style>
