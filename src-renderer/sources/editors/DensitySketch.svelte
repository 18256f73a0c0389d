<!-- @component The density of a sum of uniform pieces, over at least one turn of the circle. -->
<script lang="ts">
  import { sum } from '../../../src-engine/numerics/vectors.ts';

  const { pieces }: { pieces: { from: number; to: number; weight: number }[] } = $props();
  const valid = $derived(pieces.filter(({ from, to, weight }) => to > from && weight > 0));
  const edges = $derived([-0.5, 0.5, ...valid.flatMap(({ from, to }) => [from, to])].toSorted((a, b) => a - b));
  const [left, right] = $derived([edges[0], edges[edges.length - 1]]);
  const outline = $derived.by(() => {
    const heights = edges.map((x) =>
      sum(valid.map(({ from, to, weight }) => (from <= x && x < to ? weight / (to - from) : 0))),
    );
    const most = Math.max(...heights) || 1;
    return `M${left} 1${edges.map((x, i) => `H${x}V${1 - heights[i] / most}`).join('')}Z`;
  });
</script>

<div>
  <svg viewBox="{left} -0.05 {right - left} 1.1" preserveAspectRatio="none" role="img" aria-label="The step's density">
    <path d={outline} />
  </svg>
  <div class="help"><span>{left}</span><span>step, in turns</span><span>{right}</span></div>
</div>

<style>
  svg {
    display: block;
    width: 100%;
    height: 44px;
  }

  path {
    fill: var(--accent-soft);
    stroke: var(--accent);
    vector-effect: non-scaling-stroke;
  }

  .help {
    display: flex;
    justify-content: space-between;
  }
</style>
