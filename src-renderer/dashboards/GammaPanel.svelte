<script lang="ts">
  import type { Analysis } from '../../src-engine/analysis/result.ts';
  import { isDeclined } from '../../src-engine/declined.ts';
  import { eStarWindowFigure, gammaConvergenceFigure, gammaWindowFigure } from '../../src-shared/figures/gamma.ts';
  import { describeGamma } from '../../src-shared/tables/measurements.ts';
  import ClassSelect from '../components/ClassSelect.svelte';
  import FigureView from '../components/FigureView.svelte';
  import Notice from '../components/Notice.svelte';
  import Pending from '../components/Pending.svelte';
  import { Query, TYPING_PAUSE_MS } from '../state/query.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
  const { classNames: names, question: document } = $derived(scenario);
  let chosen = $state(0);
  let seed = $state(1);

  const study = new Query(
    'measure.gamma',
    () => document && { document, className: names[chosen], seed },
    TYPING_PAUSE_MS,
  );
  // Only a lone source has an exact need of its own to set beside E*.
  const isAlone = $derived(names.length === 1 && Number(scenario.get(['classes', 0, 'count']) ?? 1) === 1);
  const analysis = new Query('analysis.answer', () => (document && isAlone ? { document } : null), TYPING_PAUSE_MS);

  function exactBps({ methods: { exact } }: Analysis): number | undefined {
    return exact && !isDeclined(exact) ? (exact.capacity ?? undefined) : undefined;
  }
</script>

<div class="row">
  <p class="help grow">
    γ is the variance that a source's traffic gathers each second, in the long run. With the mean rate, it is all that
    E* knows of the source.
  </p>
  <ClassSelect label="Class" {names} bind:index={chosen} />
  {#if study.value?.modelGamma !== undefined}<button onclick={() => seed++}>Another run</button>{/if}
</div>

<Pending query={study} label="Watching the source…">
  {#snippet children(value)}
    <Notice tone={value.estimate.settled && !isDeclined(value.modelGamma) ? 'info' : 'warning'}>
      {describeGamma(value)}
    </Notice>
    {#if value.estimate.byWindow.some(({ gamma }) => gamma > 0)}
      <FigureView figure={gammaConvergenceFigure(value)} heightPx={280} />
      <div class="charts">
        <FigureView figure={gammaWindowFigure(value)} heightPx={280} />
        {#if value.theta !== null}
          {@const exact = analysis.current && analysis.value ? exactBps(analysis.value) : undefined}
          <FigureView figure={eStarWindowFigure(value, value.theta, exact)} heightPx={280} />
        {/if}
      </div>
    {/if}
  {/snippet}
</Pending>
