<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { simulationOptionsSchema } from '../../src-engine/scenario/simulation-options.ts';
  import Popover from '../components/Popover.svelte';
  import Fields from '../form/Fields.svelte';
  import { fieldSchema } from '../form/form.ts';
  import { simulationSettings } from '../state/runs.svelte.ts';

  const schema = fieldSchema(simulationOptionsSchema);
</script>

<Popover label="Simulation settings">
  {#snippet button()}<SlidersHorizontal />{/snippet}
  <div class="stack">
    <h2>Simulation settings</h2>
    <Fields form={simulationSettings} path={[]} {schema} />
  </div>
</Popover>
