<!-- @component The card of a simulation, of a link or a satellite: its verdict once it has one, and its progress. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Verdict as Outcome } from '../../src-engine/simulation/result.ts';
  import { isActive, type RunSummary } from '../../src-shared/api/runs.ts';
  import Verdict from '../components/Verdict.svelte';
  import RunStatus from './RunStatus.svelte';

  const { run, verdict, why, children }: { run: RunSummary; verdict?: Outcome; why?: string; children: Snippet } =
    $props();
</script>

<section class="card stack" aria-label="Simulation">
  <div class="row">
    <h2>Simulation</h2>
    {#if verdict && !isActive(run)}
      <Verdict {verdict} />
      {#if why}<p class="help grow">{why}</p>{/if}
    {/if}
  </div>
  <RunStatus {run} />
  {@render children()}
</section>

<style>
  section {
    gap: 10px;
  }

  p {
    min-width: 240px;
  }
</style>
