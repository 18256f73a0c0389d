<!-- @component A simulation's measures, each with its interval. -->
<script lang="ts">
  import type { MeasureRow } from '../../src-shared/tables/measures.ts';
  import Facts from './Facts.svelte';

  const { rows }: { rows: MeasureRow[] } = $props();
</script>

<Facts facts={rows.map(({ interval, ...row }) => ({ ...row, note: interval }))} />
