<!-- @component The load sweeps of all the project's satellite scenarios, side by side for each scheduler and strategy. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import type { LoadSweep } from '../../src-engine/satellite/load-sweep.ts';
  import { variantLabel, VARIANTS } from '../../src-engine/satellite/variants.ts';
  import { isActive } from '../../src-shared/api/runs.ts';
  import { scenarioCurves } from '../../src-shared/figures/satellite.ts';
  import { lossTable } from '../../src-shared/tables/satellite-comparison.ts';
  import Empty from '../components/Empty.svelte';
  import TextTable from '../components/TextTable.svelte';
  import { app } from '../state/app.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
  import ComparisonBar from './ComparisonBar.svelte';
  import LoadCharts from './LoadCharts.svelte';
  import SweepOf from './SweepOf.svelte';

  const scenarios = $derived(app.scenarios.filter(({ isSatellite, valid }) => isSatellite && valid));
  const sweeps = new SvelteMap<number, LoadSweep | undefined>();
  const named = $derived(scenarios.map(({ id, name }) => ({ name, sweep: sweeps.get(id) })));
  const groups = $derived(
    VARIANTS.map((variant) => ({ title: variantLabel(variant), curves: scenarioCurves(named, variant) })).filter(
      ({ curves }) => curves.length > 0,
    ),
  );
  const active = $derived(
    scenarios.some((scenario) => {
      const run = runs.latest(scenario, 'satellite-sweep');
      return run && isActive(run);
    }),
  );

  async function sweepAll() {
    for (const scenario of scenarios) await comparison.start(scenario, 'satellite-sweep');
  }
</script>

<ComparisonBar action="Sweep all" disabled={active || scenarios.length === 0} onstart={sweepAll} />
{#each scenarios as scenario (scenario.id)}
  <SweepOf {scenario} onresult={(sweep) => sweeps.set(scenario.id, sweep)} />
{/each}
{#each groups as { title, curves } (title)}
  <section class="stack" aria-label={title}>
    <h2>{title}</h2>
    <TextTable label="Real-time loss: {title}" table={lossTable(curves)} />
    <LoadCharts {curves} curveTitle="Scenario" />
  </section>
{:else}
  {#if !active}
    <Empty text="This sweeps the load of every satellite scenario in the project, and draws them on the same charts." />
  {/if}
{/each}
