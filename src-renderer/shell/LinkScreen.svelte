<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { Answer } from '../answer/answer.svelte.ts';
  import Headline from '../answer/Headline.svelte';
  import RulesTable from '../answer/RulesTable.svelte';
  import SimulationCard from '../answer/SimulationCard.svelte';
  import Notice from '../components/Notice.svelte';
  import Progress from '../components/Progress.svelte';
  import Dashboards from '../dashboards/Dashboards.svelte';
  import ClassesEditor from '../editor/ClassesEditor.svelte';
  import LinkEditor from '../editor/LinkEditor.svelte';
  import NotesEditor from '../editor/NotesEditor.svelte';
  import TargetEditor from '../editor/TargetEditor.svelte';
  import { handleCommand } from '../state/commands.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import ScenarioFrame from './ScenarioFrame.svelte';

  const { scenario }: { scenario: EditedScenario } = $props();
  const answer = new Answer(() => scenario);

  $effect(() => handleCommand('audit', () => answer.canAudit && answer.startAudit()));
</script>

<ScenarioFrame {scenario} onsimulate={answer.canSimulate ? () => answer.startSimulation() : undefined}>
  {#snippet actions()}
    <button
      title={answer.needsAudit || answer.stale ? "Simulate each rule's capacity" : 'Every rule has been audited'}
      disabled={!answer.canAudit}
      onclick={() => answer.startAudit()}
    >
      <ShieldCheck />Audit
    </button>
  {/snippet}

  {#snippet editor()}
    <LinkEditor {scenario} />
    <TargetEditor {scenario} />
    <ClassesEditor {scenario} />
    <NotesEditor {scenario} />
  {/snippet}

  {#snippet headline()}
    {#if answer.error}<Notice tone="error">
        {answer.error.message}{#if answer.analysis}<p>The grey figures are from before your last edit.</p>{/if}
      </Notice>{/if}
    {#if answer.analysis}
      <Headline {answer} analysis={answer.analysis} />
    {:else if answer.loading}
      <div class="card"><Progress label="Working out every rule's answer…" /></div>
    {/if}
    <SimulationCard {answer} />
  {/snippet}

  {#if answer.analysis}
    <RulesTable {answer} analysis={answer.analysis} />
    <Dashboards {answer} analysis={answer.analysis} />
  {/if}
</ScenarioFrame>
