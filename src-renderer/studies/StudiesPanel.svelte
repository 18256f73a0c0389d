<script lang="ts">
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
</script>

<p>{scenario.name}</p>
