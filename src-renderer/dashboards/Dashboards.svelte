<script lang="ts" module>
  const TABS = ['Loss', 'Delay', 'Utilization', 'Burstiness γ', 'Region', 'Dimension', 'Studies', 'Runs'] as const;

  /** Outlives the component, so that going from one scenario to another compares like with like. */
  let selected = $state<(typeof TABS)[number]>('Loss');
</script>

<script lang="ts">
  import type { Analysis } from '../../src-engine/analysis/result.ts';
  import { lossFigure, utilizationFigure } from '../../src-shared/figures/link.ts';
  import type { Answer } from '../answer/answer.svelte.ts';
  import FigureView from '../components/FigureView.svelte';
  import Pending from '../components/Pending.svelte';
  import Tabs from '../components/Tabs.svelte';
  import RunsPanel from '../runs/RunsPanel.svelte';
  import { Query, TYPING_PAUSE_MS } from '../state/query.svelte.ts';
  import StudiesPanel from '../studies/StudiesPanel.svelte';
  import DelayPanel from './DelayPanel.svelte';
  import DimensionPanel from './DimensionPanel.svelte';
  import GammaPanel from './GammaPanel.svelte';
  import RegionPanel from './RegionPanel.svelte';

  const PANELS = {
    'Burstiness γ': GammaPanel,
    Region: RegionPanel,
    Dimension: DimensionPanel,
    Studies: StudiesPanel,
    Runs: RunsPanel,
  };

  const { answer, analysis }: { answer: Answer; analysis: Analysis } = $props();
  const curves = new Query(
    'analysis.curves',
    () =>
      answer.question && (selected === 'Loss' || selected === 'Utilization')
        ? { ...answer.question, methods: answer.methodKeys }
        : null,
    TYPING_PAUSE_MS,
  );
  const measures = $derived(
    analysis.target.measure === 'loss' ? (['loss', 'overflow'] as const) : (['overflow', 'loss'] as const),
  );
</script>

<section class="card" aria-label="Dashboards">
  <Tabs label="Dashboards" tabs={TABS} bind:selected>
    {#if selected === 'Loss' || selected === 'Utilization'}
      <Pending query={curves} label="Working out each rule's curve…">
        {#snippet children(value)}
          {#if selected === 'Loss'}
            <div class="charts">
              {#each measures as measure (measure)}
                <FigureView figure={lossFigure(measure, analysis, value, answer.simulation.result)} />
              {/each}
            </div>
          {:else}
            <FigureView figure={utilizationFigure(analysis, value)} heightPx={360} />
          {/if}
        {/snippet}
      </Pending>
    {:else if selected === 'Delay'}
      <DelayPanel {answer} />
    {:else}
      {@const Panel = PANELS[selected]}
      <Panel scenario={answer.scenario} />
    {/if}
  </Tabs>
</section>

<style>
  /* Changing tab doesn't make the page jump. */
  section {
    flex: none;
    min-height: 470px;
  }
</style>
