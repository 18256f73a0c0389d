<!-- @component A scenario's studies. -->
<script lang="ts" module>
  /** By scenario, so that coming back to the tab shows the same study. */
  const lastShown: Record<number, number> = $state({});
</script>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import TrendingUp from '@lucide/svelte/icons/trending-up';
  import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
  import type { StudyDocument } from '../../src-engine/studies/schema.ts';
  import Empty from '../components/Empty.svelte';
  import { call, host } from '../host/index.ts';
  import { app } from '../state/app.svelte.ts';
  import type { EditedScenario } from '../state/scenario.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { EditedStudy } from './edited-study.svelte.ts';
  import StudyView from './StudyView.svelte';
  import { growthStudy, newStudy } from './templates.ts';

  const { scenario }: { scenario: EditedScenario } = $props();
  let studies = $state.raw<EditedStudy[]>();
  const study = $derived(studies?.find(({ id }) => id === lastShown[scenario.id]) ?? studies?.[0]);

  async function load(shownId?: number) {
    const stored = await call('studies.list', { scenarioId: scenario.id });
    studies = stored.map((one) => studies?.find(({ id }) => id === one.id) ?? new EditedStudy(one, scenario));
    if (shownId !== undefined) lastShown[scenario.id] = shownId;
  }

  async function add(template: (document: ScenarioDocument) => StudyDocument | Promise<StudyDocument>) {
    const definition = await template(scenario.document);
    const alike = studies?.filter(({ name }) => name.startsWith(definition.name ?? '')).length;
    const name = alike ? `${definition.name} ${alike + 1}` : definition.name;
    await load((await call('studies.add', { scenarioId: scenario.id, definition: { ...definition, name } })).id);
  }

  async function remove({ id, name }: EditedStudy) {
    await call('studies.setDeleted', { id, deleted: true });
    await load();
    app.offerUndo(`“${name}”, but not its runs`, () =>
      call('studies.setDeleted', { id, deleted: false }).then(() => load(id)),
    );
  }

  async function openFile() {
    const path = await host.chooseFile({ title: 'Open a study', filters: [{ name: 'Study', extensions: ['json'] }] });
    if (path) await app.showScenario((await call('studies.importFile', { path })).scenarioId);
  }

  $effect(() => void attempt(() => load()));
</script>

{#snippet starters()}
  <button disabled={!scenario.valid} onclick={() => attempt(() => add(newStudy))}><Plus />New study</button>
  <button
    disabled={!scenario.valid}
    title="At what growth in traffic is the target first missed?"
    onclick={() => attempt(() => add(growthStudy).then(() => study?.start()))}
  >
    <TrendingUp />Growth study
  </button>
  <button class="quiet" onclick={() => attempt(openFile)}>Open a file…</button>
{/snippet}

{#if study && studies}
  <div class="row">
    {#if studies.length > 1}
      <select
        aria-label="Study"
        value={study.id}
        onchange={({ currentTarget }) => (lastShown[scenario.id] = Number(currentTarget.value))}
      >
        {#each studies as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    {/if}
    {@render starters()}
  </div>
  {#key study}<StudyView {study} ondelete={() => attempt(() => remove(study))} />{/key}
{:else if studies}
  <Empty
    text="A study varies one or two of this scenario's parameters and plots the outcome. A growth study finds how much more traffic it can take."
  >
    {@render starters()}
  </Empty>
{/if}
