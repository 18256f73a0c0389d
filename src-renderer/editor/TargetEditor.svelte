<script lang="ts">
  import type { Measure } from '../../src-engine/scenario/multiplex.ts';
  import { MEASURE_TITLES } from '../../src-shared/tables/measures.ts';
  import Fields from '../form/Fields.svelte';
  import type { Form, Path } from '../form/form.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { schemas } from './schemas.ts';

  const MEASURES: Measure[] = ['overflow', 'loss'];

  const { scenario }: { scenario: EditedScenario } = $props();
  const measure = $derived(scenario.get(['target', 'loss']) === undefined ? 'overflow' : 'loss');

  /** An emptied probability is kept as empty text: its key is what says which measure is meant. */
  const form: Form = {
    get: (path: Path) => scenario.get(path),
    set: (path, value) => scenario.set(path, path.at(-1) === measure ? (value ?? '') : value),
    get problems() {
      return scenario.problems;
    },
  };

  function choose(wanted: Measure) {
    const { [measure]: probability, delay } = scenario.document.target;
    scenario.set(['target'], { [wanted]: probability ?? '', delay });
  }
</script>

<section class="card stack">
  <div class="row">
    <h2 class="grow">Target</h2>
    <div class="switch" role="group" aria-label="The target's measure">
      {#each MEASURES as option (option)}
        <button aria-pressed={option === measure} onclick={() => choose(option)}>{MEASURE_TITLES[option]}</button>
      {/each}
    </div>
  </div>
  <Fields {form} path={['target']} schema={schemas.target} only={[measure, 'delay']} />
</section>

<style>
  .switch {
    display: flex;
    margin-block: -4px;
    padding: 2px;
    border-radius: 8px;
    background: var(--hover);
  }

  button {
    min-height: 24px;
    padding: 0 10px;
    border: none;
    border-radius: 6px;
    background: none;
    color: var(--muted);
    font-size: 12.5px;
  }

  button[aria-pressed='true'],
  button[aria-pressed='true']:hover {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text);
  }
</style>
