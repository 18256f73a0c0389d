<!-- @component A text box for a number or a quantity, which keeps the user's own spelling while they type. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { fromText, toText } from './form.ts';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    value: unknown;
    onvalue(value: number | string | undefined): void;
  }

  const { value, onvalue, ...attributes }: Props = $props();
  let typed = $state<string>();
  const text = $derived(typed !== undefined && fromText(typed) === value ? typed : toText(value));
</script>

<input
  type="text"
  autocomplete="off"
  spellcheck="false"
  {...attributes}
  value={text}
  oninput={({ currentTarget }) => onvalue(fromText((typed = currentTarget.value)))}
/>
