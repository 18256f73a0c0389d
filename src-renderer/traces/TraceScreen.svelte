<script lang="ts">
  import type { StoredTrace } from '../../src-shared/api/traces.ts';

  const { trace }: { trace: StoredTrace } = $props();
</script>

<h1>{trace.name}</h1>
