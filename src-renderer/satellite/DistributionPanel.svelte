<script lang="ts">
  import { dataDelayDistribution } from '../../src-shared/figures/satellite.ts';
  import Empty from '../components/Empty.svelte';
  import FigureView from '../components/FigureView.svelte';
  import type { RunView } from '../state/run-view.svelte.ts';

  const { simulation, onsimulate }: { simulation: RunView<'satellite'>; onsimulate?: () => unknown } = $props();
  const { result } = $derived(simulation);
  const figure = $derived(result && dataDelayDistribution(result));
</script>

{#if figure}
  <FigureView {figure} />
{:else if result?.overloaded}
  <Empty text="The network is overloaded, so its delay has no steady distribution. Try fewer terminals." />
{:else if result}
  <Empty text="No data cell was sent. Real-time cells don't queue: they get their slot or are lost." />
{:else}
  <Empty text="Simulate the network as it stands to see how long its data cells take.">
    <button disabled={!onsimulate} onclick={onsimulate}>Run a simulation</button>
  </Empty>
{/if}
