<!-- @component A query's value once there is one, dimmed while out of date; before that, its progress or its fault. -->
<script lang="ts" generics="Name extends CallName">
  import type { Snippet } from 'svelte';
  import type { CallName, CallOutput } from '../../src-shared/api/index.ts';
  import type { Query } from '../state/query.svelte.ts';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  const { query, label, children }: { query: Query<Name>; label: string; children: Snippet<[CallOutput<Name>]> } =
    $props();
</script>

<div class="stack">
  {#if query.error && !query.loading}
    <Notice tone="error">{query.error.message}</Notice>
  {:else if query.loading && (query.value === undefined || query.progress)}
    <Progress label={query.progress?.message ?? label} fraction={query.progress?.fraction} />
  {/if}
  {#if query.value !== undefined}
    <div class="stack" class:stale={!query.current} aria-busy={query.loading}>
      {@render children(query.value)}
    </div>
  {/if}
</div>
