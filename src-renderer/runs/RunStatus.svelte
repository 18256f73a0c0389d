<!-- @component A run's progress with Cancel, or why it ended early. Shows nothing for a run that is done. -->
<script lang="ts">
  import { formatTime } from '../../src-engine/scenario/format.ts';
  import { isActive, type RunSummary } from '../../src-shared/api/runs.ts';
  import Notice from '../components/Notice.svelte';
  import Progress from '../components/Progress.svelte';
  import { runs } from '../state/runs.svelte.ts';

  const { run }: { run: RunSummary } = $props();
  const progress = $derived(runs.progress.get(run.id));

  const label = $derived.by(() => {
    if (run.status === 'queued') return `${run.name}: waiting for an earlier run`;
    if (!progress || progress.fraction < 0.01) return `${run.name}: ${progress?.message ?? 'starting'}`;
    const { fraction, elapsedSeconds, message } = progress;
    const left = `about ${formatTime(Math.ceil((elapsedSeconds * (1 - fraction)) / fraction) || 1, 2)} left`;
    return `${run.name}: ${[message, left].filter(Boolean).join(' · ')}`;
  });
</script>

{#if isActive(run)}
  <Progress {label} fraction={progress?.fraction} oncancel={() => runs.cancel(run.id)} />
{:else if run.error}
  <Notice tone="error">{run.name} failed. {run.error}</Notice>
{:else if run.status !== 'done'}
  <Notice tone="info">{run.name} was {run.status}. What it had found by then is kept.</Notice>
{/if}
