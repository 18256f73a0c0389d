<!-- @component What a study varies, how it is worked out, and what it plots. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { FRONT_METHODS, methods } from '../../src-engine/methods/registry.ts';
  import { fieldSchema } from '../../src-engine/scenario/field-path.ts';
  import { simulationOptionsSchema } from '../../src-engine/scenario/simulation-options.ts';
  import { QUANTITIES, quantitiesFor, type StudyBy } from '../../src-engine/studies/quantities.ts';
  import Popover from '../components/Popover.svelte';
  import Ticks from '../components/Ticks.svelte';
  import Fields from '../form/Fields.svelte';
  import type { EditedStudy } from './edited-study.svelte.ts';
  import ParameterEditor from './ParameterEditor.svelte';
  import { parameterFor } from './templates.ts';

  const simulationSchema = fieldSchema(simulationOptionsSchema);
  const RULES = methods.map(({ key, title, summary }) => ({ key, title, description: summary }));

  const { study }: { study: EditedStudy } = $props();
  const { document: definition, checked } = $derived(study);
  const { classNames, valid, isSatellite } = $derived(study.scenario);
  const by = $derived(definition.by ?? (isSatellite ? 'simulation' : 'analysis'));
  const plot = $derived(definition.plot ?? checked?.settings.plot ?? []);

  function addParameter() {
    const usual = isSatellite ? ['satellite.requests', 'satellite.terminals'] : ['classes[0].count', 'link.buffer'];
    const [field] = usual.filter((candidate) => candidate !== definition.vary[0].field);
    study.set(['vary', 1], valid ? parameterFor(valid, field, 3) : { field });
  }

  function chooseBy(chosen: StudyBy) {
    const kept = plot.filter((key) => quantitiesFor(chosen, isSatellite).includes(key));
    study.set([], { ...definition, by: chosen, plot: kept.length ? kept : undefined });
  }
</script>

{#snippet choose(
  title: string,
  key: string,
  value: string,
  options: string[][],
  onchoose = (v: string) => study.set([key], v),
)}
  <label>
    <span class="help">{title}</span>
    <select {value} onchange={({ currentTarget }) => onchoose(currentTarget.value)}>
      {#each options as [option, text = option], at (at)}<option value={option}>{text}</option>{/each}
    </select>
  </label>
{/snippet}

{#each definition.vary.keys() as index (index)}<ParameterEditor {study} {index} />{/each}

<div class="row">
  {#if !isSatellite}
    {@render choose('Work it out by', 'by', by, [['analysis'], ['simulation'], ['both']], (v) =>
      chooseBy(v as StudyBy),
    )}
  {/if}
  {#if definition.vary.length > 1}
    {@const charts = [
      ['curves', 'a family of curves'],
      ['heat-map', 'a heat map'],
    ]}
    {@render choose('Show as', 'chart', definition.chart ?? 'curves', charts)}
  {/if}
  {#if classNames.length > 1 && plot.some((key) => key === 'admitted' || key === 'admittedLoad')}
    {@render choose(
      'Class to admit',
      'class',
      definition.class ?? classNames[0],
      classNames.map((name) => [name]),
    )}
  {/if}
  {#if by !== 'analysis'}
    <Popover label="Settings for each point" buttonClass="">
      {#snippet button()}Settings for each point{/snippet}
      <div class="stack">
        <h2>Each point's simulation</h2>
        <Fields form={study} path={['simulation']} schema={simulationSchema} />
      </div>
    </Popover>
  {/if}
  {#if definition.vary.length < 2}
    <button class="quiet" onclick={addParameter}><Plus />Add a second parameter</button>
  {/if}
</div>

<Ticks
  title="Plot"
  choices={quantitiesFor(by, isSatellite).map((key) => ({ key, ...QUANTITIES[key] }))}
  ticked={plot}
  onchange={(keys) => study.set(['plot'], keys)}
/>
{#if by !== 'simulation'}
  <Ticks
    title="Rules"
    choices={RULES}
    ticked={definition.methods ?? FRONT_METHODS}
    onchange={(keys) => study.set(['methods'], keys)}
  />
{/if}

<style>
  .row {
    align-items: end;
  }

  label {
    display: grid;
    gap: 3px;
    max-width: 210px;
  }
</style>
