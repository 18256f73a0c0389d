<script lang="ts">
  import { loadFigures, type LabelledCurve } from '../../src-shared/figures/satellite.ts';
  import { loadTable } from '../../src-shared/tables/satellite-comparison.ts';
  import FigureView from '../components/FigureView.svelte';
  import TextTable from '../components/TextTable.svelte';

  const { curves, curveTitle }: { curves: LabelledCurve[]; curveTitle: string } = $props();
</script>

<div class="charts">
  {#each loadFigures(curves) as figure (figure.title)}<FigureView
      {figure}
      heightPx={280 + 14 * figure.series.length}
    />{/each}
</div>
<details>
  <summary>The figures at each load</summary>
  <TextTable label="The figures at each load" table={loadTable(curves, curveTitle)} />
</details>
