<script lang="ts">
  import Fields from '../form/Fields.svelte';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { schemas } from './schemas.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
  // The cell's size is clutter until something is counted in cells.
  const usesCells = $derived(/\bcells?(\/s)?\s*"/i.test(JSON.stringify(scenario.document)));
</script>

<section class="card stack">
  <h2>Link</h2>
  <Fields form={scenario} path={['link']} schema={schemas.link} only={usesCells ? undefined : ['capacity', 'buffer']} />
</section>
