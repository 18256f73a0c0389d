<!-- @component Takes the place of a screen that threw, as one does for a stored scenario of the wrong shape. -->
<script lang="ts">
  import Notice from '../components/Notice.svelte';
  import { app } from '../state/app.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const { error, onretry }: { error: unknown; onretry(): void } = $props();
  const { scenario } = $derived(app);
</script>

<div class="page stack">
  {#if scenario && !scenario.valid}
    <h1>{scenario.name}</h1>
    <Notice tone="error">
      This scenario is too damaged to edit. The rest of your project is unharmed.
      {#each scenario.problems.slice(0, 5) as { path, message }, at (at)}<p><code>{path} {message}</code></p>{/each}
    </Notice>
  {:else}
    <Notice tone="error">This screen couldn't be drawn ({String(error)}). Your project is unharmed.</Notice>
  {/if}
  <div class="row">
    <button onclick={onretry}>Try again</button>
    {#if scenario}<button onclick={() => attempt(() => app.deleteScenario(scenario))}>Delete this scenario</button>{/if}
  </div>
</div>
