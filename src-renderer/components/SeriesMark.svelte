<!-- @component A rule's or a series' marker, as the charts draw it. -->
<script lang="ts">
  import { seriesStyle, type Marker } from '../../src-shared/figures/styles.ts';
  import { theme } from '../state/theme.svelte.ts';

  const SHAPES: Record<Marker, string> = {
    circle: 'M2 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
    rect: 'M2.5 2.5h7v7h-7z',
    rectRot: 'M6 1.5L10.5 6L6 10.5L1.5 6z',
    triangle: 'M6 2L10.5 10h-9z',
    cross: 'M6 1v10M1 6h10',
    crossRot: 'M2 2l8 8M10 2l-8 8',
    star: 'M6 1v10M1 6h10M2.5 2.5l7 7M9.5 2.5l-7 7',
  };

  const { style: key }: { style: string | number } = $props();
  const style = $derived(seriesStyle(key));
  const colour = $derived(style[theme.shade]);
</script>

<svg width="12" height="12" viewBox="0 0 12 12" aria-hidden="true">
  <path d={SHAPES[style.marker]} stroke={colour} stroke-width="1.6" fill={style.hollow ? 'none' : colour} />
</svg>

<style>
  svg {
    flex: none;
  }
</style>
