<!-- @component A marginal's type, and the form that its declaration gives. -->
<script lang="ts">
  import Fields from '../../form/Fields.svelte';
  import { problemAt, type FieldProps } from '../../form/form.ts';
  import Labelled from '../../form/Labelled.svelte';
  import type { ListSchema } from './cells.ts';
  import HistogramEditor from './HistogramEditor.svelte';

  const { form, path, schema }: FieldProps = $props();
  const types: ListSchema[] = $derived(schema.oneOf ?? []);
  const named = (name: unknown) => types.find(({ properties }) => properties?.type.const === name);
  const chosen = $derived(named(form.get([...path, 'type'])));
  const problem = $derived(problemAt(form, [...path, 'type']) ?? problemAt(form, path));
</script>

<Labelled title={schema.title ?? ''} {problem} wide>
  {#snippet children(attributes)}
    <select
      {...attributes}
      value={chosen?.properties?.type.const}
      onchange={({ currentTarget }) => form.set(path, named(currentTarget.value)?.example)}
    >
      {#each types as { title, properties } (title)}<option value={properties?.type.const}>{title}</option>{/each}
    </select>
    <span class="help">{schema.description} {chosen?.description}</span>
  {/snippet}
</Labelled>
{#if chosen}
  {@const Editor = chosen.properties?.weights?.widget === 'histogram' ? HistogramEditor : Fields}
  <div>
    {#key chosen}<Editor {form} {path} schema={chosen} />{/key}
  </div>
{/if}

<style>
  div {
    padding-left: 10px;
    border-left: 2px solid var(--line);
  }
</style>
