<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import X from '@lucide/svelte/icons/x';
  import type { Verdict } from '../../src-engine/simulation/result.ts';

  const LOOKS = {
    safe: { Icon: Check, text: 'Safe' },
    unsafe: { Icon: X, text: 'Unsafe' },
    undecided: { Icon: CircleHelp, text: 'Undecided' },
  };

  const { verdict }: { verdict: Verdict } = $props();
  const { Icon, text } = $derived(LOOKS[verdict]);
</script>

<span class="verdict {verdict}"><Icon strokeWidth={2.6} />{text}</span>

<style>
  .verdict {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    padding: 2px 9px 2px 7px;
    border-radius: 99px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: 12px;
    font-weight: 600;
    vertical-align: middle;
  }

  .verdict :global(svg.lucide) {
    width: 13px;
    height: 13px;
  }

  .safe {
    background: var(--good-soft);
    color: var(--good);
  }

  .unsafe {
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>
