<!-- @component Several controls that make up one parameter, with its name, explanation and fault. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Notice from '../../components/Notice.svelte';

  const { title, help, problem, children }: { title?: string; help?: string; problem?: string; children: Snippet } =
    $props();
</script>

<fieldset>
  <legend>{title}</legend>
  <p class="help">{help}</p>
  {@render children()}
  {#if problem}<Notice tone="error">{problem}</Notice>{/if}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
  }

  legend {
    font-weight: 520;
  }

  p {
    font-size: 11.5px;
  }
</style>
