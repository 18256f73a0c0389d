<script lang="ts">
  import { schemas } from '../editor/schemas.ts';
  import Fields from '../form/Fields.svelte';
  import { problemAt } from '../form/form.ts';
  import Notice from '../components/Notice.svelte';
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { loss, delay } = schemas.target.properties ?? {};
  const targetSchema = {
    properties: {
      loss: { ...loss, title: 'Real-time loss', description: 'The share of real-time cells that may get no slot.' },
      delay: { ...delay, title: 'Data delay', description: 'The longest mean time from terminal to ground.' },
    },
  };

  const { scenario }: { scenario: EditedScenario } = $props();
  const satellite = $derived({ form: scenario, path: ['satellite'], schema: schemas.satellite });

  /** A field with no effect is hidden, unless it is at fault. */
  function when(applies: boolean, ...fields: string[]): string[] {
    return fields.filter((field) => applies || problemAt(scenario, ['satellite', field]));
  }

  const access = $derived([
    'scheduler',
    ...when(scenario.get(['satellite', 'scheduler']) === 'threshold', 'threshold'),
    'requests',
    ...when(scenario.get(['satellite', 'requests']) !== 'piggyback', 'requestSlots', 'requestSize'),
    'freeAssignment',
  ]);
  const targetProblem = $derived(problemAt(scenario, ['target']));
</script>

<section class="card stack">
  <h2>Transponder</h2>
  <Fields {...satellite} only={['slotsPerFrame', 'carriers', 'cell', 'frame', 'roundTrip', 'terminals']} />
</section>

<section class="card stack">
  <h2>Access</h2>
  <Fields {...satellite} only={access} />
</section>

<section class="card stack">
  <h2>Target</h2>
  <Fields form={scenario} path={['target']} schema={targetSchema} />
  {#if targetProblem}<Notice tone="error">Give a real-time loss, such as 1e-4.</Notice>{/if}
</section>

<p class="help">The classes below are the traffic of one terminal.</p>
