<!-- @component One of a study's parameters: which field, and its range or list of values. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { typedText } from '../../src-engine/studies/axes.ts';
  import { fieldsOf } from '../../src-engine/studies/fields.ts';
  import { GROWTH_FIELDS } from '../../src-engine/studies/growth-fields.ts';
  import { fromText, problemAt } from '../form/form.ts';
  import ValueInput from '../form/ValueInput.svelte';
  import type { EditedStudy } from './edited-study.svelte.ts';
  import { parameterFor } from './templates.ts';

  const RANGE_PARTS = { from: 'From', to: 'To', points: 'Points' };

  const { study, index }: { study: EditedStudy; index: number } = $props();
  const path = $derived(['vary', index]);
  const parameter = $derived(study.document.vary[index]);
  const problem = $derived(problemAt(study, path, true));
  const { document, valid, isSatellite } = $derived(study.scenario);
  const choices = $derived([
    ...fieldsOf(document).filter(({ isSingle, field }) => isSingle || field === parameter.field),
    ...Object.entries(GROWTH_FIELDS)
      .filter(([field]) => !isSatellite || field === 'growth.sources')
      .map(([field, label]) => ({ field, label })),
  ]);
  /** Lists of whole objects, and values that move in step, come from a file and don't fit a text box. */
  const isFixed = $derived(
    Boolean(parameter.with || parameter.labels || parameter.values?.some((v) => typeof v === 'object')),
  );
  let typedList = $state<string>();

  const readList = (text: string) =>
    text
      .split(/[,;\n]/)
      .flatMap((item) => (/^\s*(true|false)\s*$/.test(item) ? JSON.parse(item) : (fromText(item.trim()) ?? [])));
  const listText = $derived(
    typedList !== undefined && JSON.stringify(readList(typedList)) === JSON.stringify(parameter.values)
      ? typedList
      : (parameter.labels ?? parameter.values ?? []).map(typedText).join(', '),
  );

  function chooseField(field: string) {
    study.set(path, valid ? parameterFor(valid, field, index === 0 ? 11 : 3) : { field });
  }

  function chooseSpacing(spacing: string) {
    const { field, values, from = values?.[0], to = values?.at(-1), points } = parameter;
    const ends = [from, to].filter((end) => end !== undefined);
    study.set(path, spacing === 'list' ? { field, values: ends } : { field, from, to, points, scale: spacing });
  }
</script>

<div class="row" role="group" aria-label="Parameter {index + 1}">
  <label class="field">
    <span class="help">{index === 0 ? 'Vary' : 'And also'}</span>
    <select value={parameter.field} onchange={({ currentTarget }) => chooseField(currentTarget.value)}>
      {#each choices as { field, label } (field)}<option value={field}>{label}</option>{/each}
    </select>
  </label>
  <label>
    <span class="help">Over</span>
    <select
      disabled={isFixed}
      value={parameter.values ? 'list' : (parameter.scale ?? 'linear')}
      onchange={({ currentTarget }) => chooseSpacing(currentTarget.value)}
    >
      <option value="linear">linear range</option>
      <option value="log">log range</option>
      <option value="list">list</option>
    </select>
  </label>
  {#if isFixed}
    <p class="help fixed">Values, set by the study's file: {listText}</p>
  {:else if parameter.values}
    <label class="list">
      <span class="help">Values, with commas between</span>
      <textarea
        spellcheck="false"
        aria-invalid={problem !== undefined}
        value={listText}
        oninput={({ currentTarget }) => study.set([...path, 'values'], readList((typedList = currentTarget.value)))}
      ></textarea>
    </label>
  {:else}
    {#each Object.entries(RANGE_PARTS) as [part, title] (part)}
      <label class={part}>
        <span class="help">{title}</span>
        <ValueInput
          placeholder={part === 'points' ? '11' : ''}
          aria-invalid={problemAt(study, [...path, part]) !== undefined}
          value={study.get([...path, part])}
          onvalue={(typed) => study.set([...path, part], typed)}
        />
      </label>
    {/each}
  {/if}
  {#if index > 0}
    <button class="icon" aria-label="Remove this parameter" onclick={() => study.set(path, undefined)}><X /></button>
  {/if}
  {#each Object.entries(parameter.with ?? {}) as [field, values] (field)}
    <p class="help">
      In step with these, {choices.find((choice) => choice.field === field)?.label ?? field}: {values
        .map(typedText)
        .join(', ')}
    </p>
  {/each}
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
</div>

<style>
  .row {
    align-items: end;
  }

  /* The first parameter has no button to remove it, but its boxes line up with the second's. */
  .row:not(:has(button)) {
    padding-right: 38px;
  }

  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
  }

  .field {
    flex: 1 1 130px;
    max-width: 260px;
  }

  .from,
  .to {
    width: 90px;
  }

  .points {
    width: 52px;
  }

  p {
    width: 100%;
    overflow-wrap: anywhere;
  }

  .list,
  .fixed {
    flex: 1 1 248px;
  }

  textarea {
    field-sizing: content;
    resize: none;
  }

  .problem {
    color: var(--bad);
    font-size: 12px;
  }
</style>
