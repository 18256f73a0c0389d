<!-- @component The parameters of an object, in the order declared; or `only` those named. -->
<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './form.ts';

  const { form, path, schema, only }: FieldProps & { only?: string[] } = $props();
  const fields = $derived(
    Object.entries(schema.properties ?? {}).filter(([key, field]) => only?.includes(key) ?? !('const' in field)),
  );
</script>

<div class="fields">
  {#each fields as [key, field] (key)}
    <Field {form} path={[...path, key]} schema={field} />
  {/each}
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }
</style>
