<!-- @component Figures side by side, each under its name, and with a `note` beneath. Its `help` shows on pointing. -->
<script lang="ts">
  const { facts }: { facts: { title: string; value: string; note?: string; help?: string }[] } = $props();
</script>

<dl>
  {#each facts as { title, value, note, help } (title)}
    <div title={help}>
      <dt class="help">{title}</dt>
      <dd class="value">{value}</dd>
      {#if note}<dd class="help">{note}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(118px, 1fr));
    gap: 12px 10px;
    margin: 0;
  }

  dd {
    margin: 0;
  }

  dd.help {
    font-size: 11.5px;
  }

  .value {
    font-size: 17px;
    font-weight: 600;
  }
</style>
