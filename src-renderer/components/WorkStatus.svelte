<!-- @component A long call's progress, or its fault. Where closing a dialog isn't the way out, it is `cancellable`. -->
<script lang="ts">
  import type { Work } from '../state/work.svelte.ts';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  const { work, label, cancellable = false }: { work: Work; label: string; cancellable?: boolean } = $props();
</script>

{#if work.progress}
  {@const { fraction, message = label } = work.progress}
  <Progress label={message} {fraction} oncancel={cancellable ? () => work.cancel() : undefined} />
{:else if work.fault}
  <Notice tone="error">{work.fault}</Notice>
{/if}
