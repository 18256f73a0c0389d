<!-- @component In a project a trace source names an imported trace, whose way of reading is already settled. -->
<script lang="ts">
  import { formatCount, formatRate, formatTime } from '../../src-engine/scenario/format.ts';
  import { traceOptionFields } from '../../src-engine/scenario/trace-options.ts';
  import Fields from '../form/Fields.svelte';
  import { problemAt, type FieldProps } from '../form/form.ts';
  import Labelled from '../form/Labelled.svelte';
  import { app } from '../state/app.svelte.ts';
  import { chooseTrace } from '../state/commands.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const { form, path, schema }: FieldProps = $props();
  const filePath = $derived([...path, 'file']);
  const trace = $derived(app.traces.find(({ name }) => name === form.get(filePath)));
  const ownFields = $derived(
    Object.keys(schema.properties ?? {}).filter(
      (key) => !(key in traceOptionFields) && key !== 'model' && key !== 'file',
    ),
  );
</script>

<Labelled title="Trace" problem={problemAt(form, filePath)} wide>
  {#snippet children(attributes)}
    <select
      {...attributes}
      value={trace?.name ?? ''}
      onchange={({ currentTarget }) => form.set(filePath, currentTarget.value)}
    >
      <option value="" disabled>Choose a trace</option>
      {#each app.traces as { id, name } (id)}<option value={name}>{name}</option>{/each}
    </select>
    {#if trace}
      <span class="help">
        {formatCount(trace.count)} slots of {formatTime(trace.slotSeconds)}, mean {formatRate(trace.meanBps)}
      </span>
    {/if}
  {/snippet}
</Labelled>
<div class="row">
  {#if trace}<button onclick={() => (app.view = { screen: 'trace', id: trace.id })}>Inspect and fit</button>{/if}
  <button onclick={() => attempt(() => chooseTrace(({ name }) => form.set(filePath, name)))}>Import…</button>
</div>
<Fields {form} {path} {schema} only={ownFields} />
