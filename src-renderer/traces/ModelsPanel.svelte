<script lang="ts">
  import type { StoredTrace } from '../../src-shared/api/traces.ts';
  import Empty from '../components/Empty.svelte';
  import WorkStatus from '../components/WorkStatus.svelte';
  import type { Fitting } from './fitting.svelte.ts';
  import RankingView from './RankingView.svelte';

  const { trace, fitting }: { trace: StoredTrace; fitting: Fitting } = $props();
</script>

{#if fitting.ranking}
  {#key fitting.ranking}<RankingView {trace} ranking={fitting.ranking} />{/key}
{:else}
  <WorkStatus work={fitting.work} label="Starting…" cancellable />
  {#if !fitting.work.running}
    <Empty
      text="A model can stand for many sources, and for rarer losses than a trace can show. Each is fitted, put through the same queue as the trace, and ranked by how near its loss comes."
    >
      <button class="primary" onclick={() => fitting.start()}>Fit all</button>
    </Empty>
  {/if}
{/if}
