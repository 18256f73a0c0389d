<script lang="ts">
  import type { StoredTrace } from '../../src-shared/api/traces.ts';

  const { path, onImported, onclose }: { path: string; onImported?: (trace: StoredTrace) => void; onclose(): void } =
    $props();
</script>

<button onclick={onclose}>{path}{onImported}</button>
