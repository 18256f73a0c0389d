<!-- @component What each of a simulation's measures means, and the `effort` that went into them. -->
<script lang="ts">
  import type { MeasureRow } from '../../src-shared/tables/measures.ts';

  const { rows, effort }: { rows: MeasureRow[]; effort: string } = $props();
</script>

<p class="help">
  {#each rows as { title, help } (title)}<b>{title}:</b> {help}<br />{/each}
  Ranges are 95% intervals. {effort}
</p>
