<!-- @component A chain's matrix. The diagonal follows from the rest of its row, and the lists by state from its size. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { sum } from '../../../src-engine/numerics/vectors.ts';
  import { parseQuantity } from '../../../src-engine/scenario/units.ts';
  import type { FieldProps } from '../../form/form.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import CellInput from './CellInput.svelte';
  import { listAt, listProblem, type Cell, type ListSchema } from './cells.ts';
  import Group from './Group.svelte';
  import Pager, { windowOf } from './Pager.svelte';

  const [ROWS_SHOWN, COLUMNS_SHOWN] = [8, 4];

  const { form, path, schema }: FieldProps & { schema: ListSchema } = $props();
  const { title, description, rowSum = 0, maxItems = Infinity } = $derived(schema);
  const rows = $derived(listAt<Cell[]>(form, path));
  const size = $derived(rows.length);
  const problem = $derived(listProblem(form, [path], ([from, to]) => (to ? `From ${from} to ${to}` : `Row ${from}`)));
  let firstRow = $state(0);
  let firstColumn = $state(0);
  const columns = $derived(windowOf(firstColumn, COLUMNS_SHOWN, size));

  function valueOf(cell: Cell): number {
    const parsed = parseQuantity(cell);
    return typeof parsed === 'string' ? 0 : parsed.value;
  }

  function balanced(row: Cell[], state: number): Cell[] {
    const rest = rowSum - sum(row.with(state, 0).map(valueOf));
    // A row of chances that adds up to more than 1 is then refused for its sum, not for its diagonal.
    return row.with(state, Number((rowSum ? Math.max(0, rest) : rest).toPrecision(12)));
  }

  /** One edit, so that one undo restores the matrix and the lists together. */
  function replace(matrix: Cell[][]) {
    const sourcePath = path.slice(0, -1);
    const resized = Object.entries(form.get(sourcePath) ?? {}).map(([key, value]) => {
      if (key === path.at(-1)) return [key, matrix];
      return [key, Array.isArray(value) ? matrix.map((_, state) => value[state] ?? value.at(-1)) : value];
    });
    form.set(sourcePath, Object.fromEntries(resized));
  }

  /** The new state is joined to the last, so that the chain stays in one piece. */
  function add() {
    const link = rowSum ? 0.01 : 1;
    const grown = [...rows, rows.map((_, to) => (to === size - 1 ? link : 0))];
    replace(grown.map((row, from) => balanced([...row, from === size - 1 ? link : 0], from)));
  }

  const removeLast = () => replace(rows.slice(0, -1).map((row, from) => balanced(row.slice(0, -1), from)));

  /** Made square, with blanks where cells are missing. */
  function paste(pasted: Cell[][]) {
    const states = Array.from({ length: Math.max(pasted.length, ...pasted.map((row) => row.length)) }, (_, i) => i);
    if (states.length > maxItems)
      return toasts.show({ text: `A chain has at most ${maxItems} states.`, isError: true });
    replace(
      states.map((from) =>
        balanced(
          states.map((to) => pasted[from]?.[to] ?? ''),
          from,
        ),
      ),
    );
  }
</script>

<Group {title} help="{description} The diagonal is filled in for you; a whole matrix can be pasted." {problem}>
  <div class="matrix" style:--columns={columns.length}>
    <span></span>
    {#each columns as to (to)}<span class="help">to {to + 1}</span>{/each}
    {#each windowOf(firstRow, ROWS_SHOWN, size) as from (from)}
      <span class="help">from {from + 1}</span>
      {#each columns as to (to)}
        <CellInput
          {form}
          path={[...path, from, to]}
          label="From state {from + 1} to {to + 1}"
          readonly={from === to}
          onvalue={(value) => form.set([...path, from], balanced(rows[from].with(to, value), from))}
          onrows={paste}
        />
      {/each}
    {/each}
  </div>
  <Pager label="From" size={ROWS_SHOWN} count={size} bind:first={firstRow} />
  <Pager label="To" size={COLUMNS_SHOWN} count={size} bind:first={firstColumn} />
  <div class="row">
    <button class="quiet" onclick={add} disabled={size >= maxItems}><Plus />Add state</button>
    <button class="quiet" onclick={removeLast} disabled={size <= 1}><Minus />Remove last</button>
  </div>
</Group>

<style>
  .matrix {
    display: grid;
    grid-template-columns: max-content repeat(var(--columns), minmax(0, 1fr));
    align-items: center;
    gap: 4px;
  }

  .matrix :global(input) {
    padding-inline: 5px;
    text-overflow: ellipsis;
  }

  .matrix :global(input[readonly]) {
    border-color: var(--line);
    background: var(--sunken);
    color: var(--muted);
  }
</style>
