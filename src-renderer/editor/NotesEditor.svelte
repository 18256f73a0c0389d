<script lang="ts">
  import { problemAt } from '../form/form.ts';
  import Labelled from '../form/Labelled.svelte';
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
</script>

<section class="card">
  <Labelled title="Notes" problem={problemAt(scenario, ['notes'])} wide>
    {#snippet children(attributes)}
      <textarea
        {...attributes}
        placeholder="Where these numbers came from"
        value={scenario.document.notes ?? ''}
        oninput={({ currentTarget }) => scenario.set(['notes'], currentTarget.value || undefined)}></textarea>
    {/snippet}
  </Labelled>
</section>

<style>
  textarea {
    field-sizing: content;
    resize: none;
    font-size: 12.5px;
  }
</style>
