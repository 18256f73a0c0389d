<!-- @component Shows the progress of one scenario's sweep, and passes on its result. -->
<script lang="ts">
  import type { LoadSweep } from '../../src-engine/satellite/load-sweep.ts';
  import RunStatus from '../runs/RunStatus.svelte';
  import { RunView } from '../state/run-view.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const { scenario, onresult }: { scenario: EditedScenario; onresult: (sweep?: LoadSweep) => void } = $props();
  const sweep = RunView.latest(() => scenario, 'satellite-sweep');

  $effect(() => void attempt(() => runs.load(scenario.id)));
  $effect(() => onresult(sweep.result));
</script>

{#if sweep.summary}<RunStatus run={{ ...sweep.summary, name: `Sweep of ${scenario.name}` }} />{/if}
