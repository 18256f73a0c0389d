<!-- @component A simulation's measures side by side, each with its interval. -->
<script lang="ts">
  import type { MeasureRow } from '../../src-shared/tables/measures.ts';

  const { rows }: { rows: MeasureRow[] } = $props();
</script>

<dl>
  {#each rows as { title, help, value, interval } (title)}
    <div title={help}>
      <dt class="help">{title}</dt>
      <dd><strong>{value}</strong><span class="help">{interval}</span></dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(124px, 1fr));
    gap: 10px;
    margin: 0;
  }

  dd {
    display: grid;
    margin: 0;
  }

  dd .help {
    font-size: 11px;
  }

  strong {
    font-size: 17px;
    font-weight: 600;
  }
</style>
