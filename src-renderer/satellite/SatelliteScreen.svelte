<script lang="ts" module>
  const TABS = ['Load', 'Most terminals', 'Delay distribution', 'All scenarios', 'Studies', 'Runs'] as const;

  /** Outlives the component, so that going from one scenario to another compares like with like. */
  let selected = $state<(typeof TABS)[number]>('Load');
</script>

<script lang="ts">
  import Tabs from '../components/Tabs.svelte';
  import ClassesEditor from '../editor/ClassesEditor.svelte';
  import NotesEditor from '../editor/NotesEditor.svelte';
  import RunsPanel from '../runs/RunsPanel.svelte';
  import ScenarioFrame from '../shell/ScenarioFrame.svelte';
  import { RunView } from '../state/run-view.svelte.ts';
  import { runs, simulationSettings } from '../state/runs.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import StudiesPanel from '../studies/StudiesPanel.svelte';
  import DistributionPanel from './DistributionPanel.svelte';
  import FrameCard from './FrameCard.svelte';
  import LoadPanel from './LoadPanel.svelte';
  import ResultCard from './ResultCard.svelte';
  import SatelliteEditor from './SatelliteEditor.svelte';
  import ScenariosPanel from './ScenariosPanel.svelte';
  import TerminalsPanel from './TerminalsPanel.svelte';

  const { scenario }: { scenario: EditedScenario } = $props();
  const simulation = RunView.latest(() => scenario, 'satellite');
  const simulate = () => runs.start(scenario, 'satellite', simulationSettings.document);
  const onsimulate = $derived(scenario.valid && !simulation.active ? simulate : undefined);
</script>

<ScenarioFrame {scenario} {onsimulate}>
  {#snippet editor()}
    <SatelliteEditor {scenario} />
    <ClassesEditor {scenario} />
    <NotesEditor {scenario} />
  {/snippet}

  {#snippet headline()}
    <FrameCard {scenario} />
    <ResultCard {simulation} />
  {/snippet}

  <section class="card" aria-label="Dashboards">
    <Tabs label="Dashboards" tabs={TABS} bind:selected>
      {#if selected === 'Load'}
        <LoadPanel {scenario} />
      {:else if selected === 'Most terminals'}
        <TerminalsPanel {scenario} />
      {:else if selected === 'Delay distribution'}
        <DistributionPanel {simulation} {onsimulate} />
      {:else if selected === 'All scenarios'}
        <ScenariosPanel />
      {:else if selected === 'Studies'}
        <StudiesPanel {scenario} />
      {:else}
        <RunsPanel {scenario} />
      {/if}
    </Tabs>
  </section>
</ScenarioFrame>

<style>
  section {
    flex: none;
    min-height: 400px;
  }
</style>
