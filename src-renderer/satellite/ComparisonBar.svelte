<!-- @component Chooses the schedulers and strategies to compare, and starts the comparison. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { REQUEST_STRATEGIES, SCHEDULERS } from '../../src-engine/satellite/schema.ts';
  import { comparison } from './comparison.svelte.ts';

  const { action, disabled, onstart }: { action: string; disabled: boolean; onstart: () => unknown } = $props();
</script>

<div class="row bar">
  <div class="row" role="group" aria-label="Schedulers to compare">
    <span class="help">Schedulers</span>
    {#each SCHEDULERS as value (value)}
      <label><input type="checkbox" {value} bind:group={comparison.schedulers} />{value}</label>
    {/each}
  </div>
  <div class="row" role="group" aria-label="Request strategies to compare">
    <span class="help">Requests</span>
    {#each REQUEST_STRATEGIES as value (value)}
      <label><input type="checkbox" {value} bind:group={comparison.requests} />{value}</label>
    {/each}
  </div>
  <button disabled={disabled || comparison.variants.length === 0} onclick={onstart}><Play />{action}</button>
</div>

<style>
  .bar {
    column-gap: 22px;
  }

  label {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  button {
    margin-left: auto;
  }
</style>
