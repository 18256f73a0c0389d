<script lang="ts">
  import Progress from '../components/Progress.svelte';
  import { runs } from '../state/runs.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { scenarioOf } from './actions.ts';
  import RunBrowser from './RunBrowser.svelte';

  const loading = attempt(() => runs.load());
</script>

<div class="page stack">
  <h1>All runs</h1>
  <section class="card stack" aria-label="All runs">
    {#await loading}
      <Progress label="Reading the runs…" />
    {:then}
      <RunBrowser list={runs.all.filter(scenarioOf)} withScenario />
    {/await}
  </section>
</div>
