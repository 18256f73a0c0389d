<!-- @component Reads a trace file, asks what it doesn't say, and shows the result before anything is stored. -->
<script lang="ts">
  import { traceOptionFields, traceOptionsSchema } from '../../src-engine/scenario/trace-options.ts';
  import type { StoredTrace } from '../../src-shared/api/traces.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Progress from '../components/Progress.svelte';
  import WorkStatus from '../components/WorkStatus.svelte';
  import { scenarioForTrace } from '../editor/templates.ts';
  import { LocalForm } from '../form/local-form.svelte.ts';
  import { call } from '../host/index.ts';
  import { app } from '../state/app.svelte.ts';
  import { chooseTrace } from '../state/commands.ts';
  import { Query, TYPING_PAUSE_MS } from '../state/query.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { Work } from '../state/work.svelte.ts';
  import ImportOptions from './ImportOptions.svelte';
  import ImportOutcome from './ImportOutcome.svelte';

  type Next = (trace: StoredTrace) => unknown;

  const { path, onImported, onclose }: { path: string; onImported?: Next; onclose(): void } = $props();
  const fileName = $derived(path.split(/[\\/]/).at(-1) ?? path);
  const form = new LocalForm(traceOptionsSchema, {});
  const preview = new Query(
    'traces.preview',
    () => (form.problems.length ? null : { path, options: form.document }),
    TYPING_PAUSE_MS,
  );
  const problems = $derived(preview.current ? (preview.value?.problems ?? []) : form.problems);
  const faults = $derived(problems.filter((problem) => !(problem.path in traceOptionFields)));
  const storing = new Work();
  const ready = $derived(preview.current && preview.value?.outcome !== undefined && !storing.running);

  const store = (next: Next) =>
    storing.run(async (listeners) => {
      await app.ensureProject(fileName.replace(/\.\w+$/, ''));
      const trace = await call('traces.import', { path, options: form.document }, listeners);
      await app.sync();
      await next(trace);
      onclose();
    });

  const inspect: Next = ({ id }) => (app.view = { screen: 'trace', id });
  const size: Next = (trace) => app.addScenario(scenarioForTrace(trace));
</script>

<Dialog title="Import {fileName}" widthPx={preview.value?.reading.applicable.length ? 1000 : 560} {onclose}>
  <div class="columns" aria-busy={preview.loading}>
    {#if preview.value?.reading.applicable.length}
      <div class="stack options"><ImportOptions {form} reading={preview.value.reading} {problems} /></div>
    {/if}
    <div class="stack result">
      {#if preview.error && !preview.loading}<Notice tone="error">{preview.error.message}</Notice>{/if}
      {#each faults as { path: where, message } (where)}
        <Notice tone="error">{where ? `In ${where}: ${message}.` : message}</Notice>
      {/each}
      {#if preview.value?.reading.format}
        <p class="help" role="status">
          Format: {preview.value.reading.format}.
          {#if preview.value.outcome}Nothing is stored until you import it.{/if}
        </p>
      {/if}
      {#if preview.value}
        <div class="stack" class:stale={!preview.current}>
          <ImportOutcome preview={preview.value} asking={!faults.length} />
        </div>
      {:else if preview.loading}
        <p class="help">Working out what the file holds…</p>
      {/if}
    </div>
  </div>

  {#snippet actions()}
    <div class="grow">
      {#if preview.loading}
        <Progress label="Reading the file…" fraction={preview.progress?.fraction} />
      {:else}
        <WorkStatus work={storing} label="Importing…" />
      {/if}
    </div>
    {#if faults.length}<button onclick={() => attempt(() => chooseTrace(onImported))}>Choose another file…</button>{/if}
    <button onclick={onclose}>Cancel</button>
    {#if onImported}
      <button class="primary" disabled={!ready} onclick={() => store(onImported)}>Import</button>
    {:else}
      <button disabled={!ready} onclick={() => store(inspect)}>Import and inspect</button>
      <button class="primary" disabled={!ready} onclick={() => store(size)}>Import and size a link</button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .columns {
    display: flex;
    flex-wrap: wrap;
    gap: 18px 28px;
  }

  /* A steady height keeps the fields from moving under the pointer as answers come in. */
  .columns:has(.options > :global(.option)) {
    min-height: min(560px, 70dvh);
  }

  .options {
    flex: 1 1 290px;
  }

  .result {
    flex: 100 1 400px;
  }
</style>
