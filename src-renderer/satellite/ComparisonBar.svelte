<!-- @component Chooses the schedulers and strategies to compare, and starts the comparison. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { REQUEST_STRATEGIES, SCHEDULERS } from '../../src-engine/satellite/schema.ts';
  import Ticks from '../components/Ticks.svelte';
  import { comparison } from './comparison.svelte.ts';

  const { action, disabled, onstart }: { action: string; disabled: boolean; onstart: () => unknown } = $props();
  const choicesOf = <Key extends string>(keys: readonly Key[]) => keys.map((key) => ({ key, title: key }));
</script>

<div class="row bar">
  <Ticks
    title="Schedulers"
    choices={choicesOf(SCHEDULERS)}
    ticked={comparison.schedulers}
    onchange={(keys) => (comparison.schedulers = keys)}
  />
  <Ticks
    title="Requests"
    choices={choicesOf(REQUEST_STRATEGIES)}
    ticked={comparison.requests}
    onchange={(keys) => (comparison.requests = keys)}
  />
  <button disabled={disabled || comparison.variants.length === 0} onclick={onstart}><Play />{action}</button>
</div>

<style>
  .bar {
    align-items: end;
    column-gap: 22px;
  }

  button {
    margin-left: auto;
  }
</style>
