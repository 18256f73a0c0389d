<!-- @component One entry of a list. An emptied entry stays in its place. -->
<script lang="ts">
  import { problemAt, type Form, type Path } from '../../form/form.ts';
  import ValueInput from '../../form/ValueInput.svelte';
  import { pastedRows, type Cell } from './cells.ts';

  interface Props {
    form: Form;
    path: Path;
    label: string;
    readonly?: boolean;
    onvalue?(value: Cell): void;
    onrows(rows: Cell[][]): void;
  }

  const { form, path, label, readonly, onvalue = (value) => form.set(path, value), onrows }: Props = $props();

  function paste(event: ClipboardEvent) {
    const rows = pastedRows(event);
    if (rows) onrows(rows);
  }
</script>

<ValueInput
  aria-label={label}
  aria-invalid={problemAt(form, path) !== undefined}
  {readonly}
  value={form.get(path)}
  onvalue={(value) => onvalue(value ?? '')}
  onpaste={paste}
/>
