<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { FigureFormat } from '../../src-shared/api/exports.ts';
  import type { Figure } from '../../src-shared/figures/figure.ts';
  import Popover from '../components/Popover.svelte';
  import { call } from '../host/index.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { save } from './save.ts';

  const CHOICES: [FigureFormat, string][] = [
    ['png', 'Picture (PNG)'],
    ['svg', 'Drawing (SVG)'],
    ['csv', 'Data (CSV)'],
  ];

  const { figure }: { figure: Figure } = $props();
  const saveAs = (format: FigureFormat) =>
    save(figure.title, format, (path) => call('export.figure', { path, format, figure }));
</script>

<Popover label="Save the chart “{figure.title}”" menu>
  {#snippet button()}<Download />{/snippet}
  {#each CHOICES as [format, text] (format)}
    <button type="button" class="item" onclick={() => attempt(() => saveAs(format))}>{text}</button>
  {/each}
</Popover>
