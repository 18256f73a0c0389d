<script lang="ts">
  import { SvelteMap, SvelteSet } from 'svelte/reactivity';
  import type { Paper, ReportFormat } from '../../src-shared/api/exports.ts';
  import { runLabel } from '../../src-shared/api/runs.ts';
  import { defaultRunIds, hasFindings } from '../../src-shared/reported-runs.ts';
  import Dialog from '../components/Dialog.svelte';
  import WorkStatus from '../components/WorkStatus.svelte';
  import { call, type CallOptions } from '../host/index.ts';
  import { app } from '../state/app.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { Work } from '../state/work.svelte.ts';
  import { save } from './save.ts';

  const FORMATS: [ReportFormat, string, string][] = [
    ['pdf', 'PDF', 'A report to hand in'],
    ['html', 'HTML', 'The same, in one file'],
    ['xlsx', 'XLSX', 'The numbers, by sheet'],
    ['csv', 'CSV', 'The numbers, in one table'],
  ];

  const { onclose }: { onclose(): void } = $props();
  let format = $state<ReportFormat>('pdf');
  let paper = $state<Paper>(/^en-(US|CA)$/.test(navigator.language) ? 'letter' : 'a4');
  const work = new Work();
  const ticked = new SvelteSet((app.scenario ? [app.scenario] : app.scenarios).map(({ id }) => id));
  /** Where the user has departed from the default choice of runs. */
  const runChoices = new SvelteMap<number, boolean>();
  const chosen = $derived(app.scenarios.filter(({ id, valid }) => valid && ticked.has(id)));

  $effect(() => ticked.forEach((id) => void attempt(() => runs.load(id))));

  function runIdsOf({ id, fingerprint }: EditedScenario): number[] {
    const defaults = defaultRunIds(runs.of(id), fingerprint);
    return runs.of(id).flatMap((run) => ((runChoices.get(run.id) ?? defaults.includes(run.id)) ? run.id : []));
  }

  async function exportReport(options: CallOptions) {
    await app.saveAll();
    const title = app.project?.name ?? '';
    const scenarios = chosen.map((scenario) => ({ id: scenario.id, runIds: runIdsOf(scenario) }));
    const write = (path: string) => call('export.report', { path, format, paper, title, scenarios }, options);
    if (await save(chosen.length === 1 ? chosen[0].name : title, format, write)) onclose();
  }
</script>

<Dialog title="Export a report" {onclose} widthPx={640}>
  <fieldset class="formats">
    <legend>Format</legend>
    {#each FORMATS as [value, name, help] (value)}
      <label>
        <span><input type="radio" name="format" {value} bind:group={format} /> {name}</span><span class="help">
          {help}
        </span>
      </label>
    {/each}
  </fieldset>
  {#if format === 'pdf' || format === 'html'}
    <label class="row">
      Paper
      <select bind:value={paper}><option value="a4">A4</option><option value="letter">Letter</option></select>
    </label>
  {/if}
  <fieldset class="contents">
    <legend>Scenarios and their runs</legend>
    {#each app.scenarios as scenario (scenario.id)}
      {@const { id, name, valid, fingerprint } = scenario}
      {@const isChosen = chosen.includes(scenario)}
      <label>
        <input
          type="checkbox"
          disabled={!valid}
          checked={isChosen}
          onchange={() => ticked.delete(id) || ticked.add(id)}
        />
        {name}
        {#if !valid}<span class="help">has a fault to mend first</span>{/if}
      </label>
      {#if isChosen}
        {@const runIds = runIdsOf(scenario)}
        {#each runs.of(id).filter(hasFindings) as run (run.id)}
          <label class="run">
            <input
              type="checkbox"
              checked={runIds.includes(run.id)}
              onchange={({ currentTarget }) => runChoices.set(run.id, currentTarget.checked)}
            />
            {runLabel(run)}
            {#if run.status !== 'done'}<span class="help">{run.status}</span>{/if}
            {#if run.fingerprint !== fingerprint}<span class="help">scenario since changed</span>{/if}
          </label>
        {:else}
          <p class="help run">No runs yet. Simulate first to add delays and a check on the figures.</p>
        {/each}
      {/if}
    {:else}
      <p class="help">This project has no scenario yet.</p>
    {/each}
  </fieldset>
  <WorkStatus {work} label="Starting…" />
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={chosen.length === 0 || work.running} onclick={() => work.run(exportReport)}>
      Export
    </button>
  {/snippet}
</Dialog>

<style>
  fieldset {
    display: grid;
    gap: 6px;
  }

  legend {
    margin-bottom: 6px;
    font-weight: 600;
  }

  .formats {
    grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
  }

  .formats label {
    display: grid;
    align-content: start;
    padding: 8px 10px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
  }

  .formats label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  input {
    margin: 0 4px 0 0;
    vertical-align: -2px;
  }

  .run {
    margin-left: 22px;
  }
</style>
