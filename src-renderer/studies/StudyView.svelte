<!-- @component One study: its form, and its latest run. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { counted } from '../../src-engine/scenario/format.ts';
  import type { StudyDocument } from '../../src-engine/studies/schema.ts';
  import { isActive, type Run } from '../../src-shared/api/runs.ts';
  import Notice from '../components/Notice.svelte';
  import { isOutdated } from '../runs/actions.ts';
  import RunResult from '../runs/RunResult.svelte';
  import { RunView } from '../state/run-view.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import ClusterDialog from './ClusterDialog.svelte';
  import type { EditedStudy } from './edited-study.svelte.ts';
  import StudyEditor from './StudyEditor.svelte';

  const { study, ondelete }: { study: EditedStudy; ondelete(): void } = $props();
  const { document: definition, checked, problems } = $derived(study);
  const latest = $derived(runs.all.find(({ studyId }) => studyId === study.id));
  const running = $derived(latest !== undefined && isActive(latest));
  const stored = new RunView(() => latest);
  let exporting = $state(false);
  let buttons: HTMLElement;

  const question = (settings: StudyDocument) => JSON.stringify({ ...settings, name: '', notes: '', chart: '' });
  // The kind of chart needs no new run.
  const shown = $derived.by((): Run<'study'> | undefined => {
    const { run } = stored;
    return run?.kind === 'study' ? { ...run, options: { ...run.options, chart: definition.chart } } : undefined;
  });
  const changed = $derived.by(() => {
    if (!shown) return undefined;
    if (isOutdated(shown)) return 'scenario';
    return checked && question(checked.settings) !== question(shown.options) ? 'study' : undefined;
  });

  // In a short window the form fills the view, and would hide the run's progress and its charts.
  $effect(() => {
    if (running) buttons.scrollIntoView({ behavior: 'smooth' });
  });
</script>

<div class="form stack">
  <div>
    <input
      class="title"
      aria-label="Study name"
      placeholder="Study"
      value={definition.name ?? ''}
      oninput={({ currentTarget }) => study.set(['name'], currentTarget.value || undefined)}
    />
    {#if definition.notes}<p class="help notes">{definition.notes}</p>{/if}
  </div>
  <StudyEditor {study} />
  {#each problems.filter(({ path }) => !path.startsWith('vary[')) as { path, message }, at (at)}
    <Notice tone="error">{path} {message}</Notice>
  {/each}
  <div class="row buttons" bind:this={buttons}>
    <button class="primary" disabled={!checked || running} onclick={() => study.start()}>
      <Play />Run {checked ? counted(checked.pointCount, 'point') : ''}
    </button>
    <button disabled={!checked} onclick={() => (exporting = true)}>Export for a cluster…</button>
    <span class="grow"></span>
    <button class="quiet" onclick={ondelete}>Delete study</button>
  </div>
</div>

<div class="stack" class:result={latest}>
  {#if shown}
    {#if changed}<Notice tone="info">
        The {changed} has changed since these points were worked out. Run it to bring them up to date.
      </Notice>{/if}
    <RunResult run={shown} />
  {/if}
</div>
{#if exporting}<ClusterDialog {study} onclose={() => (exporting = false)} />{/if}

<style>
  .form {
    gap: 12px;
    padding: 10px 14px 14px;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  .buttons {
    scroll-margin-top: 14px;
  }

  /* Room for the charts before they come. */
  .result {
    min-height: 420px;
  }

  .title {
    width: 100%;
  }

  .notes {
    max-width: 100ch;
    white-space: pre-line;
  }
</style>
