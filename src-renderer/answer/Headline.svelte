<script lang="ts">
  import type { Analysis } from '../../src-engine/analysis/result.ts';
  import { describeLink } from '../../src-shared/tables/analysis.ts';
  import { describeStanding } from '../../src-shared/tables/standing.ts';
  import Verdict from '../components/Verdict.svelte';
  import Warnings from '../components/Warnings.svelte';
  import RunStatus from '../runs/RunStatus.svelte';
  import { isDeferred, type Answer } from './answer.svelte.ts';

  const { answer, analysis }: { answer: Answer; analysis: Analysis } = $props();
  const basis = $derived(analysis.recommended?.basis);
  const sizingRuns = $derived([answer.exactSolve, answer.audit, answer.dimension]);
  const sentence = $derived(analysis.recommendation.replace(/(\d) (?=[kMGT]?b\/s)/g, '$1\u00a0'));
  const standing = $derived(describeStanding(analysis));
  /** The figure that the sentence leads with is set large. */
  const [, before, figure, after] = $derived(/^(.*?)([\d.,]+\s[kMGT]?b\/s)(.*)$/s.exec(sentence) ?? ['', sentence]);
</script>

<section class="card stack" aria-label="Recommendation">
  <div class="text" class:stale={answer.stale} aria-busy={answer.loading}>
    <p class="sentence" aria-live="polite">
      {before}<strong class:unproven={basis === 'unaudited'}>{figure}</strong>{after}
    </p>
    {#if standing}<p><Verdict verdict={standing.verdict} /> {standing.text}</p>{/if}
    <p class="help">{describeLink(analysis)}</p>
  </div>
  <Warnings warnings={analysis.warnings} />
  {#each sizingRuns as { summary }, index (index)}
    {#if summary}<RunStatus run={summary} />{/if}
  {/each}
  {#if answer.scenario.valid && !sizingRuns.some(({ active }) => active)}
    {#if isDeferred(analysis.methods.exact)}
      <div class="row">
        <button onclick={() => answer.startExactSolve()}>Solve exactly</button>
        <span class="help">An exact solver applies, but all its figures take too long to follow your typing.</span>
      </div>
    {:else if basis !== 'exact' && analysis.recommended?.method !== 'simulation'}
      <div class="row">
        <button onclick={() => answer.startDimensioning()}>Find the least safe capacity</button>
        <span class="help">No exact solver applies here, so this searches by simulation.</span>
      </div>
    {/if}
  {/if}
</section>

<style>
  section {
    gap: 10px;
  }

  .text {
    display: grid;
    gap: 6px;
  }

  .sentence {
    max-width: 88ch;
    font-size: 16px;
    line-height: 1.5;
    text-wrap: pretty;
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--accent);
    font-size: 25px;
    font-weight: 680;
    line-height: 1;
    letter-spacing: -0.015em;
    white-space: nowrap;
  }

  .unproven {
    color: inherit;
    font-size: inherit;
  }
</style>
