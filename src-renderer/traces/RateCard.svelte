<!-- @component A trace's rate over time. The window on show is also the one that is measured and fitted. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { clamp } from '../../src-engine/numerics/vectors.ts';
  import { formatTime } from '../../src-engine/scenario/format.ts';
  import type { TimeWindow } from '../../src-engine/statistics/runs.ts';
  import type { StoredTrace } from '../../src-shared/api/traces.ts';
  import { rateFigure } from '../../src-shared/figures/trace-rate.ts';
  import FigureView from '../components/FigureView.svelte';
  import Notice from '../components/Notice.svelte';
  import Pending from '../components/Pending.svelte';
  import ValueInput from '../form/ValueInput.svelte';
  import { Query } from '../state/query.svelte.ts';
  import type { WindowChoice } from './window-choice.svelte.ts';

  const LEAST_SLOTS = 8;
  const ENDS = [
    { key: 'from', title: 'From' },
    { key: 'to', title: 'To' },
  ] as const;

  const { trace, choice, busyHour }: { trace: StoredTrace; choice: WindowChoice; busyHour: TimeWindow | null } =
    $props();
  const rate = new Query('measure.rate', () =>
    choice.valid ? { seriesId: trace.seriesId, window: choice.window } : null,
  );
  const span = $derived(rate.value?.spanSeconds ?? trace.count * trace.slotSeconds);
  const from = $derived(choice.window?.from ?? 0);
  const to = $derived(Math.min(choice.window?.to ?? span, span));
  const width = $derived(to - from);

  function show(start: number, end: number) {
    const seconds = Math.max(end - start, LEAST_SLOTS * trace.slotSeconds);
    const first = clamp((start + end - seconds) / 2, 0, span - seconds);
    const isPart = seconds < span - trace.slotSeconds / 2;
    choice.set(isPart ? { from: first, to: first + seconds } : undefined, trace.slotSeconds);
  }

  const moves = $derived([
    { title: 'Earlier', Icon: ChevronLeft, by: [-0.5, -0.5], disabled: from === 0 },
    { title: 'Later', Icon: ChevronRight, by: [0.5, 0.5], disabled: to > span - trace.slotSeconds / 2 },
    { title: 'Zoom in', Icon: ZoomIn, by: [0.25, -0.25], disabled: width < (LEAST_SLOTS + 1) * trace.slotSeconds },
    { title: 'Zoom out', Icon: ZoomOut, by: [-0.5, 0.5], disabled: !choice.window },
  ]);
</script>

<Pending query={rate} label="Drawing the trace…">
  {#snippet children(value)}
    {@const { figure, secondsAt } = rateFigure(value)}
    <FigureView {figure} heightPx={250} onzoom={(left, right) => show(secondsAt(left), secondsAt(right))} />
  {/snippet}
</Pending>

<div class="row" role="group" aria-label="Window">
  {#each ENDS as { key, title } (key)}
    <label>
      {title}
      <ValueInput
        size={10}
        placeholder={key === 'from' ? '0 s' : formatTime(span)}
        aria-invalid={choice.problems.some(({ path }) => path === key)}
        value={choice.typed[key]}
        onvalue={(value) => (choice.typed = { ...choice.typed, [key]: value })}
      />
    </label>
  {/each}
  <div>
    {#each moves as { title, Icon, by, disabled } (title)}
      <button
        class="icon"
        aria-label={title}
        {title}
        {disabled}
        onclick={() => show(from + by[0] * width, from + (1 + by[1]) * width)}
      >
        <Icon />
      </button>
    {/each}
  </div>
  {#if busyHour}<button onclick={() => show(busyHour.from, busyHour.to)}>Busy hour</button>{/if}
  <button disabled={!choice.document} onclick={() => show(0, span)}>Whole trace</button>
  <p class="help grow">Drag across the chart to zoom. Every figure on this page is for the window on show.</p>
</div>
{#each choice.problems as { path, message } (path)}
  <Notice tone="error">{path === 'to' ? 'To' : 'From'}: {message}.</Notice>
{/each}

<style>
  p {
    min-width: 220px;
  }
</style>
