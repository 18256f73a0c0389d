<!-- @component Chooses the schedulers and strategies to compare, and starts the comparison. -->
<script lang="ts">
  import { REQUEST_STRATEGIES, SCHEDULERS } from '../../src-engine/satellite/schema.ts';
  import Ticks from '../components/Ticks.svelte';
  import { comparison } from './comparison.svelte.ts';

  const MEANINGS = {
    threshold: "Each terminal's real-time cells are capped in every frame.",
    pooled: 'Real-time cells of all terminals share the frame, with no cap.',
    'pre-assigned': 'The request slots go round the terminals.',
    piggyback: 'A request rides on the last cell that a terminal sends in a frame.',
    'random-access': 'A terminal picks a request slot at random, and may collide.',
  };

  const { action, disabled, onstart }: { action: string; disabled: boolean; onstart: () => unknown } = $props();
  const choicesOf = <Key extends keyof typeof MEANINGS>(keys: readonly Key[]) =>
    keys.map((key) => ({ key, title: key, description: MEANINGS[key] }));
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
  <button disabled={disabled || comparison.variants.length === 0} onclick={onstart}>{action}</button>
</div>

<style>
  .bar {
    align-items: end;
    column-gap: 18px;
  }

  button {
    margin-left: auto;
  }
</style>
