<!-- @component A wait, with what it is for. With no fraction, the bar only shows that work goes on. -->
<script lang="ts">
  const { label, fraction, oncancel }: { label: string; fraction?: number; oncancel?: () => void } = $props();
</script>

<div class="progress">
  <label class="grow">
    <span class="help">{label}</span>
    {#if fraction === undefined}<progress></progress>{:else}<progress value={fraction}></progress>{/if}
  </label>
  {#if oncancel}<button type="button" onclick={oncancel}>Cancel</button>{/if}
</div>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: 14px;
  }

  label {
    display: grid;
    gap: 2px;
    font-variant-numeric: tabular-nums;
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
