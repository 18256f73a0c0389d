<!-- @component A list of numbers or quantities. One for each state follows the size of its model's matrix. -->
<script lang="ts">
  import type { FieldProps } from '../../form/form.ts';
  import { listAt, listProblem, type ListSchema } from './cells.ts';
  import Group from './Group.svelte';
  import Rows from './Rows.svelte';

  const { form, path, schema }: FieldProps & { schema: ListSchema } = $props();
  const { title = '', description, minItems = 0, maxItems = Infinity } = $derived(schema);
  const items = $derived(listAt(form, path));
  const byState = $derived(schema.widget === 'states');
  const problem = $derived(listProblem(form, [path], ([row]) => `${byState ? 'State' : 'Entry'} ${row}`));
</script>

<Group {title} help={description} {problem}>
  <Rows
    {form}
    noun={byState ? 'state' : 'entry'}
    count={items.length}
    columns={[{ title, pathOf: (row) => [...path, row] }]}
    onadd={byState || items.length >= maxItems ? undefined : () => form.set(path, [...items, 0])}
    onremove={byState || items.length <= minItems ? undefined : (row) => form.set(path, items.toSpliced(row, 1))}
    onrows={(rows) => form.set(path, rows.flat())}
  />
</Group>
