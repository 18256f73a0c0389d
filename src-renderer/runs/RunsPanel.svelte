<script lang="ts">
  import { runs } from '../state/runs.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import RunBrowser from './RunBrowser.svelte';

  const { scenario }: { scenario: EditedScenario } = $props();
</script>

<RunBrowser list={runs.of(scenario.id)} />
