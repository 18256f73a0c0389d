<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { MAX_CLASSES } from '../../src-engine/scenario/schema.ts';
  import Notice from '../components/Notice.svelte';
  import Fields from '../form/Fields.svelte';
  import { problemAt } from '../form/form.ts';
  import SourcePreview from '../sources/SourcePreview.svelte';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { modelSchema, schemas } from './schemas.ts';
  import SourceEditor from './SourceEditor.svelte';
  import { addClass } from './templates.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
  const classes = $derived(scenario.document.classes);
  const schema = $derived(scenario.isSatellite ? schemas.satelliteClass : schemas.linkClass);
  const problem = $derived(problemAt(scenario, ['classes']));
  const nameBoxes: HTMLInputElement[] = $state([]);

  /** The focus follows, so that the keyboard keeps its place. */
  async function focusClass(index: number) {
    await tick();
    nameBoxes[Math.min(index, classes.length - 1)].focus();
  }

  function add() {
    addClass(scenario);
    return focusClass(classes.length - 1);
  }

  function remove(index: number) {
    scenario.set(['classes', index], undefined);
    return focusClass(index);
  }
</script>

{#each classes as entry, index (index)}
  {@const path = ['classes', index]}
  {@const name = scenario.classNames[index]}
  <section class="card stack" aria-label={name}>
    <div class="row head">
      <input
        bind:this={nameBoxes[index]}
        class="title grow"
        aria-label="Class name"
        placeholder={name}
        maxlength="200"
        value={entry.name ?? ''}
        oninput={({ currentTarget }) => scenario.set([...path, 'name'], currentTarget.value)}
      />
      {#if classes.length > 1}
        <button class="icon" aria-label="Remove {name}" title="Remove {name}" onclick={() => remove(index)}>
          <Trash />
        </button>
      {/if}
    </div>
    <Fields form={scenario} {path} {schema} only={['count', 'kind']} />
    <SourceEditor form={scenario} path={[...path, 'source']} />
    {#if modelSchema(entry.source.model)?.properties?.slot}
      <details open={entry.phase === 'random' || entry.emission === 'burst'}>
        <summary>How frames are sent</summary>
        <Fields form={scenario} {path} {schema} only={['phase', 'emission']} />
      </details>
    {/if}
    <SourcePreview {scenario} classIndex={index} />
  </section>
{/each}
{#if problem}<Notice tone="error">{problem}</Notice>{/if}
<button onclick={add} disabled={classes.length >= MAX_CLASSES}><Plus />Add a class of traffic</button>

<style>
  .head {
    margin-block: -7px;
    font-size: 14.5px;
  }
</style>
