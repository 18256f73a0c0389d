<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { SvelteSet } from 'svelte/reactivity';
  import { isResumable, runLabel, type RunSummary } from '../../src-shared/api/runs.ts';
  import Popover from '../components/Popover.svelte';
  import Table from '../components/Table.svelte';
  import { deleteRuns, isOutdated, repeatRun, resumeRun, scenarioOf } from './actions.ts';
  import { startedText, STATUS_WORDS, tookText } from './run-text.ts';

  interface Props {
    rows: RunSummary[];
    chosen: SvelteSet<number>;
    withScenario: boolean;
    /** The run that the user has just come back from. */
    focusId?: number;
    onopen(id: number): void;
  }

  const { rows, chosen, withScenario, focusId, onopen }: Props = $props();
  const head = $derived(['Run', ...(withScenario ? ['Scenario'] : []), 'Status', 'Started', 'Took']);

  function takeFocus(button: HTMLElement) {
    if (document.activeElement === document.body) button.focus();
  }
</script>

<Table label="Runs" {head} isWords={(column) => column < head.length - 1} withActions>
  {#each rows as run (run.id)}
    <tr>
      <th scope="row">
        <div class="name">
          <input
            type="checkbox"
            aria-label="Choose {runLabel(run)}"
            checked={chosen.has(run.id)}
            onchange={() => chosen.delete(run.id) || chosen.add(run.id)}
          />
          <button class="quiet" {@attach run.id === focusId && takeFocus} onclick={() => onopen(run.id)}>
            <span class="truncate">{runLabel(run)}</span>
          </button>
          {#if run.notes}<span class="help truncate">{run.notes.slice(0, 100)}</span>{/if}
        </div>
      </th>
      {#if withScenario}<td><div class="truncate scenario">{scenarioOf(run)?.name}</div></td>{/if}
      <td>
        <span class:bad={run.error}>{STATUS_WORDS[run.status]}</span>
        {#if isOutdated(run)}<span class="changed">Scenario changed</span>{/if}
      </td>
      <td>{startedText(run)}</td>
      <td class="number">{tookText(run)}</td>
      <td class="number">
        <Popover label="Actions for {runLabel(run)}" menu>
          {#snippet button()}<Ellipsis />{/snippet}
          <button class="item" onclick={() => onopen(run.id)}>View, rename or add notes</button>
          {#if isResumable(run)}<button class="item" onclick={() => resumeRun(run)}>Resume</button>{/if}
          <button class="item" onclick={() => repeatRun(run)}>Run again</button>
          <button class="item" onclick={() => deleteRuns([run])}>Delete</button>
        </Popover>
      </td>
    </tr>
  {/each}
</Table>

<style>
  th,
  td {
    position: relative;
    padding-block: 3px;
    text-align: left;
    white-space: nowrap;
  }

  .number {
    text-align: right;
  }

  .name {
    display: flex;
    align-items: center;
    max-width: 46ch;
  }

  .name button {
    flex: none;
    max-width: 32ch;
  }

  .scenario {
    max-width: 28ch;
  }

  .bad {
    color: var(--bad);
  }

  .changed {
    margin-left: 6px;
    padding: 2px 7px;
    border-radius: 9px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: 11.5px;
  }
</style>
