<!-- @component A query's value once there is one, dimmed while out of date; before that, its progress or its fault. -->
<script lang="ts" generics="Name extends CallName">
  import type { Snippet } from 'svelte';
  import type { CallName, CallOutput } from '../../src-shared/api/index.ts';
  import type { Query } from '../state/query.svelte.ts';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  interface Props {
    query: Query<Name>;
    label: string;
    /** Why nothing has been asked yet. */
    unasked?: string;
    children: Snippet<[CallOutput<Name>]>;
  }

  const { query, label, unasked = 'This is worked out once the fault is mended.', children }: Props = $props();
</script>

<div class="stack">
  {#if query.error && !query.loading}
    <Notice tone="error">{query.error.message}</Notice>
  {:else if query.loading && (query.value === undefined || query.progress)}
    <Progress label={query.progress?.message ?? label} fraction={query.progress?.fraction} />
  {:else if query.value === undefined}
    <p class="help">{unasked}</p>
  {/if}
  {#if query.value !== undefined}
    <div class="stack" class:stale={!query.current} aria-busy={query.loading}>
      {@render children(query.value)}
    </div>
  {/if}
</div>
