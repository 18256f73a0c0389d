<!-- @component A source's model, its presets, and the form that its declaration gives. -->
<script lang="ts">
  import { modelNamed, models } from '../../src-engine/sources/registry.ts';
  import Notice from '../components/Notice.svelte';
  import Fields from '../form/Fields.svelte';
  import { problemAt, type Form, type Path } from '../form/form.ts';
  import Labelled from '../form/Labelled.svelte';
  import { app } from '../state/app.svelte.ts';
  import { modelSchema } from './schemas.ts';
  import TraceSourceEditor from './TraceSourceEditor.svelte';

  const BY_TITLE = models.toSorted((a, b) => a.title.localeCompare(b.title));

  const { form, path }: { form: Form; path: Path } = $props();
  const model = $derived(modelNamed(String(form.get([...path, 'model']))));
  const schema = $derived(modelSchema(model?.name));
  const problem = $derived(problemAt(form, path));
  const preset = $derived(
    model?.presets.find(
      ({ parameters }) => JSON.stringify({ model: model.name, ...parameters }) === JSON.stringify(form.get(path)),
    ),
  );

  function choose(name: string, presetName?: string) {
    const presets = modelNamed(name)?.presets ?? [];
    const chosen = presets.find((candidate) => candidate.name === presetName) ?? presets[0];
    form.set(path, { model: name, ...(chosen?.parameters ?? { file: app.traces.at(-1)?.name ?? '' }) });
  }
</script>

<Labelled title="Model" problem={problemAt(form, [...path, 'model'])} wide>
  {#snippet children(attributes)}
    <select {...attributes} value={model?.name} onchange={({ currentTarget }) => choose(currentTarget.value)}>
      {#each BY_TITLE as { name, title } (name)}<option value={name}>{title}</option>{/each}
    </select>
    <span class="help">{model?.summary}</span>
  {/snippet}
</Labelled>

{#if model?.presets.length}
  <Labelled title="Preset" wide>
    {#snippet children(attributes)}
      <select
        {...attributes}
        value={preset?.name ?? ''}
        onchange={({ currentTarget }) => choose(model.name, currentTarget.value)}
      >
        <option value="" disabled>Your own values</option>
        {#each model.presets as { name } (name)}<option value={name}>{name}</option>{/each}
      </select>
      {#if preset}<span class="help">{preset.origin}</span>{/if}
    {/snippet}
  </Labelled>
{/if}

{#if schema}
  {@const Editor = model?.name === 'trace' ? TraceSourceEditor : Fields}
  {#key schema}<Editor {form} {path} {schema} />{/key}
{/if}
{#if problem}<Notice tone="error">{problem}</Notice>{/if}
