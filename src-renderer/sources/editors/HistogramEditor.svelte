<!-- @component A marginal's weights beside its values, or beside the edges of its bins. -->
<script lang="ts">
  import type { FieldProps } from '../../form/form.ts';
  import { listAt, listProblem, type Cell } from './cells.ts';
  import Group from './Group.svelte';
  import Rows from './Rows.svelte';

  const { form, path, schema }: FieldProps = $props();
  const binned = $derived(schema.properties?.edges !== undefined);
  const key = $derived(binned ? 'edges' : 'values');
  const places = $derived(listAt(form, [...path, key]));
  const weights = $derived(listAt(form, [...path, 'weights']));
  const problem = $derived(
    listProblem(
      form,
      [
        [...path, key],
        [...path, 'weights'],
      ],
      ([row]) => `Row ${row}`,
    ),
  );

  function replace(newPlaces: Cell[], newWeights: Cell[]) {
    const kept = newWeights.slice(0, newPlaces.length - Number(binned));
    form.set(path, { type: form.get([...path, 'type']), [key]: newPlaces, weights: kept });
  }

  function add() {
    const [before, last] = [0, ...places].slice(-2).map(Number);
    replace([...places, Number((last + (Math.abs(last - before) || 1)).toPrecision(12)) || ''], [...weights, 1]);
  }
</script>

<Group
  title={binned ? 'Bins' : 'Values'}
  help="{binned ? 'Each bin runs from its edge to the next.' : ''} Type them, or paste two columns from a spreadsheet."
  {problem}
>
  <Rows
    {form}
    noun="row"
    count={places.length}
    columns={[
      { title: binned ? 'Edge' : 'Value', pathOf: (row) => [...path, key, row] },
      { title: 'Weight', pathOf: (row) => (row < weights.length ? [...path, 'weights', row] : undefined) },
    ]}
    onadd={add}
    onremove={weights.length > 1 ? (row) => replace(places.toSpliced(row, 1), weights.toSpliced(row, 1)) : undefined}
    onrows={(rows) =>
      replace(
        rows.map(([place]) => place),
        rows.map(([, weight = 1]) => weight),
      )}
  />
</Group>
