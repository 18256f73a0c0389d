<script lang="ts">
  import type { Figure } from '../../src-shared/figures/figure.ts';

  const { figure }: { figure: Figure } = $props();
</script>

<p hidden>{figure.title}</p>
