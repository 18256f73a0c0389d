<!-- @component Fitted models, ranked by how near their queues come to the trace's. -->
<script lang="ts">
  import type { ValidatedFit } from '../../src-engine/fitting/fit.ts';
  import { modelTitle, type Ranking } from '../../src-engine/fitting/rank.ts';
  import type { StoredTrace } from '../../src-shared/api/traces.ts';
  import { modelStyle, validationFigures } from '../../src-shared/figures/validation.ts';
  import { describeDeclined, goodnessTable, RANKING_HELP, rankingTable } from '../../src-shared/tables/fitting.ts';
  import FigureView from '../components/FigureView.svelte';
  import SeriesMark from '../components/SeriesMark.svelte';
  import Table from '../components/Table.svelte';
  import TextTable from '../components/TextTable.svelte';
  import { scenarioForTrace } from '../editor/templates.ts';
  import { app } from '../state/app.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const FIRST_DRAWN = 4;

  const { trace, ranking }: { trace: StoredTrace; ranking: Ranking } = $props();
  const { head, rows } = $derived(rankingTable(ranking));
  let drawn = $derived(ranking.fits.slice(0, FIRST_DRAWN).map(({ model }) => model));

  function use({ model, source }: ValidatedFit) {
    const name = `${modelTitle(model)} fitted to ${trace.name}`.slice(0, 200);
    return app.addScenario(scenarioForTrace({ ...trace, meanBps: ranking.trace.meanRate }, source, name));
  }
</script>

<p class="finding" role="status">{ranking.recommendation}</p>

{#if ranking.fits.length}
  <div class="charts">
    {#each validationFigures(ranking, drawn) as figure, load (load)}<FigureView {figure} heightPx={300} />{/each}
  </div>

  <Table label="Models, by their queues" {head} withActions>
    {#each ranking.fits as fit, row (fit.model)}
      {@const [title, verdict, ...factors] = rows[row]}
      <tr>
        <th scope="row">
          <label title="Draw it on the charts">
            <input type="checkbox" value={fit.model} bind:group={drawn} />
            <SeriesMark style={modelStyle(fit.model)} />{title}
          </label>
        </th>
        <td><span class="verdict {fit.queue?.verdict}">{verdict}</span></td>
        {#each factors as factor, column (column)}<td>{factor}</td>{/each}
        <td>
          <button class="quiet" aria-label="Use in a scenario: {title}" onclick={() => attempt(() => use(fit))}>
            Use in a scenario
          </button>
        </td>
      </tr>
    {/each}
  </Table>
  <p class="help">{RANKING_HELP}</p>
{/if}

{#each ranking.declined as declined (declined.model)}<p class="help">{describeDeclined(declined)}</p>{/each}

{#if ranking.fits.length}
  <details>
    <summary>How well each model matches the trace's statistics</summary>
    <TextTable label="Goodness of fit" table={goodnessTable(ranking.trace, ranking.fits)} />
    <p class="help">
      The K-S distance is the largest gap between the two distributions, from 0 to 1. The correlation error is the root
      mean square gap between the two autocorrelations.
    </p>
  </details>
  <details>
    <summary>Parameters and notes</summary>
    <div class="stack">
      {#each ranking.fits as { model, source, notes } (model)}
        <div>
          <h3>{modelTitle(model)}</h3>
          {#each notes as note (note)}<p class="help">{note}</p>{/each}
          <textarea
            readonly
            rows="2"
            aria-label="{modelTitle(model)} as a scenario's source"
            value={JSON.stringify(source)}></textarea>
        </div>
      {/each}
    </div>
  </details>
{/if}

<style>
  .charts {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 300px), 1fr));
  }

  label {
    display: inline-flex;
    align-items: center;
    gap: 7px;
    white-space: nowrap;
  }

  td,
  th {
    padding-block: 2px;
    white-space: nowrap;
  }

  .verdict {
    color: var(--warn);
    font-weight: 600;
  }

  .close {
    color: var(--good);
  }

  .optimistic {
    color: var(--bad);
  }

  textarea {
    width: 100%;
    margin-top: 4px;
    font:
      12px ui-monospace,
      monospace;
    resize: vertical;
  }
</style>
