<!-- @component One option of an import: what the file said, the choices that it offers, and its question or fault. -->
<script lang="ts">
  import type { TraceOptionName } from '../../src-engine/scenario/trace-options.ts';
  import type { TraceReading } from '../../src-shared/trace-reading.ts';
  import Notice from '../components/Notice.svelte';
  import { toText, type FieldSchema, type Form } from '../form/form.ts';
  import Labelled from '../form/Labelled.svelte';

  interface Props {
    name: TraceOptionName;
    schema: FieldSchema;
    form: Form;
    reading: TraceReading;
    problem?: string;
  }

  const { name, schema, form, reading, problem }: Props = $props();
  const value = $derived(toText(form.get([name])));
  const choices = $derived(reading.choices[name] ?? schema.enum?.map((each) => ({ value: each, label: each })) ?? []);
  // A quantity's choices are only suggestions.
  const isList = $derived(!schema.dimensions && choices.length > 0);
  const sentence = $derived(problem && (problem.startsWith('"') ? `${problem}.` : `${schema.title} ${problem}.`));
  const isAsked = $derived(Boolean(sentence) && !value);
  const unset = $derived(reading.found[name] ?? (problem ? '' : name === 'interface' ? 'all' : 'not set'));
  const set = (text: string) => form.set([name], text.trim() ? text : undefined);

  /** The dialog opens before its questions are known, so the first of them takes the focus from its buttons. */
  function takeFocus(option: HTMLElement) {
    if (document.activeElement?.closest('footer')) option.querySelector<HTMLElement>('input, select')?.focus();
  }
</script>

<div class="option" {@attach isAsked && takeFocus}>
  <Labelled title={schema.title ?? name} help={schema.description} problem={value ? sentence : undefined} wide>
    {#snippet children(attributes)}
      {#if isList}
        <select {...attributes} {value} onchange={({ currentTarget }) => set(currentTarget.value)}>
          <option value="">{reading.found[name] ? `${unset} (worked out)` : unset || 'Choose…'}</option>
          {#each choices as choice (choice.value)}<option value={choice.value}>{choice.label}</option>{/each}
        </select>
      {:else}
        <input
          {...attributes}
          {value}
          autocomplete="off"
          spellcheck="false"
          placeholder={reading.found[name] ? `${unset} (worked out)` : unset}
          oninput={({ currentTarget }) => set(currentTarget.value)}
        />
      {/if}
    {/snippet}
  </Labelled>
  {#if !isList && choices.length && !reading.found[name]}
    <div class="row suggestions" role="group" aria-label="Suggestions">
      {#each choices as choice (choice.value)}
        <button type="button" aria-pressed={value === choice.value} onclick={() => set(choice.value)}>
          {choice.label}
        </button>
      {/each}
    </div>
  {/if}
  {#if isAsked}<Notice tone="info">{sentence}</Notice>{/if}
</div>

<style>
  .option {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  .suggestions {
    gap: 4px;
  }

  button {
    min-height: 24px;
    padding: 0 8px;
    border-radius: 12px;
    font-size: 12px;
  }

  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
