<!-- @component Stays in sight while a scenario is invalid, and leads to the field at fault. -->
<script lang="ts">
  import Notice from '../components/Notice.svelte';
  import type { EditedScenario } from '../state/scenario.svelte.ts';

  const { scenario, editor }: { scenario: EditedScenario; editor?: HTMLElement } = $props();
  const [problem] = $derived(scenario.problems);
  /** Only then has this screen any figures. */
  let wasValid = $state(false);
  let field = $state<HTMLElement | null>();

  $effect(() => {
    if (!problem) wasValid = true;
    field = problem && editor?.querySelector<HTMLElement>('[aria-invalid="true"]');
  });

  function showField() {
    field?.closest('details')?.setAttribute('open', '');
    field?.focus();
  }
</script>

{#if problem}
  <div class="fault">
    <Notice>
      <div class="row">
        <p class="grow">
          {#if wasValid}
            <strong>Stale.</strong> The figures here are from before your last edit. Mend the fault, or undo.
          {:else}
            <strong>No answer yet.</strong> This scenario has a fault to mend first.
          {/if}
          <code>{[problem.path, problem.message].filter(Boolean).join(': ')}</code>
        </p>
        {#if field}<button onclick={showField}>Go to the field</button>{/if}
      </div>
    </Notice>
  </div>
{/if}

<style>
  .fault {
    position: sticky;
    top: 0;
    z-index: 2;
    order: -1;
  }

  code {
    display: block;
    font-size: 11.5px;
  }
</style>
