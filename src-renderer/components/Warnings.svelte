<script lang="ts">
  import Notice from './Notice.svelte';

  const { warnings }: { warnings: string[] } = $props();
</script>

{#each new Set(warnings) as warning (warning)}
  <Notice>{warning}</Notice>
{/each}
