<script lang="ts">
  import type { Analysis } from '../../src-engine/analysis/result.ts';
  import { formatRate } from '../../src-engine/scenario/format.ts';
  import { formatBuffer, ruleRows } from '../../src-shared/tables/analysis.ts';
  import { MEASURE_TITLES } from '../../src-shared/tables/measures.ts';
  import ClassSelect from '../components/ClassSelect.svelte';
  import Scrollable from '../components/Scrollable.svelte';
  import SeriesMark from '../components/SeriesMark.svelte';
  import Verdict from '../components/Verdict.svelte';
  import { isDeferred, type Answer } from './answer.svelte.ts';

  const { answer, analysis }: { answer: Answer; analysis: Analysis } = $props();
  const all = $derived(ruleRows(analysis));
  const recommended = $derived(analysis.recommended?.method);
  const rows = $derived(all.filter(({ key }) => answer.methodKeys.includes(key)));
  const capacity = $derived(formatRate(analysis.link.capacity));
  let explained = $state(false);
</script>

<section class="card" aria-label="Rules">
  <div class:stale={answer.stale} aria-busy={answer.loading}>
    <Scrollable label="Each rule's answers">
      <table>
        <thead>
          <tr>
            <th scope="col">Rule</th>
            <th scope="col">Capacity<span>with {formatBuffer(analysis.link)} of buffer</span></th>
            <th scope="col">Sources<span>on {capacity}</span></th>
            <th scope="col">Buffer<span>on {capacity}</span></th>
            <th scope="col">
              Real {MEASURE_TITLES[analysis.target.measure].toLowerCase()}<span>at the rule's capacity</span>
            </th>
            <th scope="col">Verdict<span>if you follow it</span></th>
          </tr>
        </thead>
        {#each rows as { key, title, summary, figures, notes } (key)}
          <tbody class:recommended={key === recommended}>
            <tr>
              <th scope="row" title={summary}><span class="name"><SeriesMark style={key} />{title}</span></th>
              {#if figures}
                <td class="capacity">{figures.capacity}</td>
                <td>{figures.admitted}</td>
                <td>{figures.buffer}</td>
                <td>
                  {figures.audit}{#if figures.auditBasis !== 'exact'}<span class="help basis">
                      {figures.auditBasis}
                    </span>{/if}
                </td>
                <td>
                  {#if figures.verdict}<Verdict verdict={figures.verdict} />{:else}<span class="help">
                      not audited
                    </span>{/if}
                </td>
              {:else}
                <td colspan="5" class="help words">{notes[0]}</td>
              {/if}
            </tr>
            {#each [...(explained ? [summary] : []), ...(figures ? notes : [])] as note, index (index)}
              <tr><td colspan="6" class="help note">{note}</td></tr>
            {/each}
          </tbody>
        {/each}
      </table>
    </Scrollable>
  </div>
  <div class="row foot">
    <button
      class="quiet"
      aria-expanded={answer.showAllMethods}
      onclick={() => (answer.showAllMethods = !answer.showAllMethods)}
    >
      {answer.showAllMethods ? 'Fewer methods' : `${all.length - rows.length} more methods`}
    </button>
    <button class="quiet" aria-expanded={explained} onclick={() => (explained = !explained)}>
      {explained ? 'Hide explanations' : 'Explain each rule'}
    </button>
    {#if rows.some(({ key }) => key !== 'exact' && isDeferred(analysis.methods[key]))}
      <button class="quiet" disabled={answer.exactSolve.active} onclick={() => answer.startExactSolve()}>
        Solve the slow ones
      </button>
    {/if}
    <span class="grow"></span>
    <ClassSelect label="Count sources of" names={answer.scenario.classNames} bind:index={answer.classIndex} />
  </div>
</section>

<style>
  section {
    padding: 8px 8px 6px;
  }

  tr > th,
  tr > td {
    padding: 6px 8px;
    white-space: nowrap;
  }

  thead th {
    color: var(--text);
    font-size: 12.5px;
  }

  thead span,
  .basis {
    display: block;
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }

  .name {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  .capacity {
    font-weight: 600;
  }

  .recommended {
    background: var(--accent-soft);
  }

  td.words,
  td.note {
    font-variant-numeric: normal;
    text-align: left;
    white-space: normal;
  }

  td.note {
    padding: 0 8px 7px 28px;
    border-top: none;
  }

  .foot {
    gap: 2px;
    padding-top: 5px;
    border-top: 1px solid var(--line);
    font-size: 12.5px;
  }
</style>
