<script lang="ts">
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { scenario, classIndex }: { scenario: EditedScenario; classIndex: number } = $props();
</script>

<p hidden>{scenario.name}{classIndex}</p>
