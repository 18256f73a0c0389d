<!-- @component The uniform pieces of a TES step, under a sketch of the density that they add up to. -->
<script lang="ts">
  import type { FieldProps } from '../../form/form.ts';
  import { listAt, listProblem, type Cell, type ListSchema } from './cells.ts';
  import DensitySketch from './DensitySketch.svelte';
  import Group from './Group.svelte';
  import Rows from './Rows.svelte';

  const { form, path, schema }: FieldProps & { schema: ListSchema } = $props();
  const { title, description, maxItems = Infinity } = $derived(schema);
  const pieces = $derived(listAt<{ from: Cell; to: Cell; weight?: Cell }>(form, path));
  const problem = $derived(listProblem(form, [path], ([row]) => `Piece ${row}`));
  const columns = $derived(
    Object.entries(schema.items?.properties ?? {}).map(([key, { title = key }]) => ({
      title,
      pathOf: (row: number) => [...path, row, key],
    })),
  );

  function add() {
    const from = Math.min(0.9, Number(pieces.at(-1)?.to) || 0);
    form.set(path, [...pieces, { from, to: Number((from + 0.1).toFixed(6)), weight: 1 }]);
  }
</script>

<Group {title} help={description} {problem}>
  <DensitySketch
    pieces={pieces.map(({ from, to, weight = 1 }) => ({ from: Number(from), to: Number(to), weight: Number(weight) }))}
  />
  <Rows
    {form}
    noun="piece"
    count={pieces.length}
    {columns}
    onadd={pieces.length < maxItems ? add : undefined}
    onremove={pieces.length > 1 ? (row) => form.set(path, pieces.toSpliced(row, 1)) : undefined}
    onrows={(rows) =>
      form.set(
        path,
        rows.map(([from, to, weight = 1]) => ({ from, to, weight })),
      )}
  />
</Group>
