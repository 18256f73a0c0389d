<!-- @component One parameter, drawn from its declaration. -->
<script lang="ts">
  import { formatQuantity } from '../../src-shared/format-quantity.ts';
  import Notice from '../components/Notice.svelte';
  import Fields from './Fields.svelte';
  import { problemAt, toText, type FieldProps } from './form.ts';
  import Labelled from './Labelled.svelte';
  import ValueInput from './ValueInput.svelte';
  import { widgets } from './widgets.ts';

  const { form, path, schema }: FieldProps = $props();
  const value = $derived(form.get(path));
  const problem = $derived(problemAt(form, path));
  const Widget = $derived(schema.widget ? widgets[schema.widget] : undefined);
  const dimension = $derived(schema.dimensions?.[0]);
</script>

{#if Widget}
  <Widget {form} {path} {schema} />
{:else if schema.properties}
  <details open={value !== undefined}>
    <summary>{schema.title}</summary>
    <p class="help">{schema.description}</p>
    <Fields {form} {path} {schema} />
    {#if problem}<Notice tone="error">{problem}</Notice>{/if}
  </details>
{:else}
  <Labelled title={schema.title ?? String(path.at(-1))} help={schema.description} {problem}>
    {#snippet children(attributes)}
      {#if schema.enum}
        <select
          {...attributes}
          value={value ?? schema.default ?? ''}
          onchange={({ currentTarget }) => form.set(path, currentTarget.value || undefined)}
        >
          {#if schema.default === undefined}<option value="">not set</option>{/if}
          {#each schema.enum as option (option)}<option value={option}>{option}</option>{/each}
        </select>
      {:else if schema.type === 'boolean'}
        <input
          {...attributes}
          type="checkbox"
          checked={Boolean(value ?? schema.default)}
          onchange={({ currentTarget }) => form.set(path, currentTarget.checked)}
        />
      {:else if schema.type === 'string'}
        <input
          {...attributes}
          value={toText(value)}
          oninput={({ currentTarget }) => form.set(path, currentTarget.value || undefined)}
        />
      {:else}
        <ValueInput
          {...attributes}
          {value}
          placeholder={toText(schema.default) || (problem ? '' : 'not set')}
          onvalue={(typed) => form.set(path, typed)}
        />
        <!-- A bare number is in base units, which may not be what was meant. -->
        {#if dimension && typeof value === 'number' && !problem}
          <span class="help">= {formatQuantity(dimension, value, 4)}</span>
        {/if}
      {/if}
    {/snippet}
  </Labelled>
{/if}

<style>
  details > p {
    margin: -6px 0 8px;
  }

  input[type='checkbox'] {
    justify-self: start;
    width: 18px;
    height: 18px;
    margin: 4px 0 0;
  }
</style>
