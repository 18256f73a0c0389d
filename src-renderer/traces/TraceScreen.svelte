<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { TimeWindow } from '../../src-engine/statistics/runs.ts';
  import type { StoredTrace } from '../../src-shared/api/traces.ts';
  import { summaryFacts } from '../../src-shared/tables/measurements.ts';
  import Facts from '../components/Facts.svelte';
  import Pending from '../components/Pending.svelte';
  import Tabs from '../components/Tabs.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { scenarioForTrace } from '../editor/templates.ts';
  import { call } from '../host/index.ts';
  import { app } from '../state/app.svelte.ts';
  import { Query, TYPING_PAUSE_MS } from '../state/query.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { Fitting } from './fitting.svelte.ts';
  import ModelsPanel from './ModelsPanel.svelte';
  import RateCard from './RateCard.svelte';
  import StatisticsPanel, { STATISTICS_TABS } from './StatisticsPanel.svelte';
  import { WindowChoice } from './window-choice.svelte.ts';

  const TABS = [...STATISTICS_TABS, 'Models'] as const;

  const { trace }: { trace: StoredTrace } = $props();
  let selected = $state<(typeof TABS)[number]>('Distribution');
  let details: HTMLElement;

  const choice = new WindowChoice();
  const input = $derived(choice.valid ? { seriesId: trace.seriesId, window: choice.window } : null);
  const summary = new Query('measure.summary', () => input, TYPING_PAUSE_MS);
  // Asked after the summary, so that the same child answers, with half its work done.
  const statistics = new Query('measure.characterise', () => (summary.current ? input : null));
  const fitting = new Fitting(() => input);

  let busyHour = $state.raw<TimeWindow | null>(null);
  $effect(() => {
    if (summary.current && !choice.window) busyHour = summary.value?.busyHour ?? null;
  });

  function fitAll() {
    selected = 'Models';
    details.scrollIntoView({ behavior: 'smooth' });
    return fitting.start();
  }

  function sizeLink() {
    const meanBps = summary.value?.meanRate ?? trace.meanBps;
    const window = choice.document;
    return app.addScenario(scenarioForTrace({ ...trace, meanBps }, { model: 'trace', file: trace.name, window }));
  }

  async function remove() {
    const { id, name } = trace;
    await call('traces.setDeleted', { id, deleted: true });
    app.view = { screen: 'home' };
    app.offerUndo(`“${name}”`, async () => {
      await call('traces.setDeleted', { id, deleted: false });
      await app.sync();
      app.view = { screen: 'trace', id };
    });
  }
</script>

<div class="page stack">
  <header class="row">
    <h1 class="grow truncate">{trace.name}</h1>
    <button class="icon" aria-label="Delete this trace" title="Delete this trace" onclick={() => attempt(remove)}>
      <Trash />
    </button>
    <button disabled={!summary.current || fitting.work.running} onclick={fitAll}>Fit all models</button>
    <button class="primary" disabled={!summary.current} onclick={() => attempt(sizeLink)}>Size a link for it</button>
  </header>

  <section class="card stack" aria-label="Summary">
    <h2 class="visually-hidden">Summary</h2>
    <Pending query={summary} label="Measuring the trace…">
      {#snippet children(value)}
        <Facts facts={summaryFacts(value).map(({ help, ...fact }) => ({ ...fact, note: help }))} />
      {/snippet}
    </Pending>
    <RateCard {trace} {choice} {busyHour} />
    <div class="warnings"><Warnings warnings={[...trace.warnings, ...(summary.value?.warnings ?? [])]} /></div>
  </section>

  <section class="card details" aria-label="Statistics and models" bind:this={details}>
    <Tabs label="Statistics and models" tabs={TABS} bind:selected>
      {#if selected === 'Models'}
        <ModelsPanel {trace} {fitting} />
      {:else}
        <StatisticsPanel tab={selected} query={statistics} />
      {/if}
    </Tabs>
  </section>
</div>

<style>
  .page {
    gap: 12px;
    padding-top: 10px;
  }

  h1 {
    min-width: 200px;
  }

  .warnings {
    display: grid;
    gap: 6px;
  }

  .warnings:not(:has(> :global(*))) {
    display: none;
  }

  /* Changing tab doesn't make the page jump. */
  .details {
    min-height: 470px;
  }
</style>
