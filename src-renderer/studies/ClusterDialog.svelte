<!-- @component Exports a study as a folder that runs on a cluster. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { safeFileName } from '../../src-shared/file-name.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import WorkStatus from '../components/WorkStatus.svelte';
  import Labelled from '../form/Labelled.svelte';
  import { call, type CallOptions } from '../host/index.ts';
  import { Work } from '../state/work.svelte.ts';
  import type { EditedStudy } from './edited-study.svelte.ts';

  const USUAL_SHARES = 8;

  const { study, onclose }: { study: EditedStudy; onclose(): void } = $props();
  let folder = $state(untrack(() => safeFileName(`${study.scenario.name} - ${study.name}`)));
  let shards = $state(untrack(() => String(Math.min(USUAL_SHARES, study.checked?.pointCount ?? 1))));
  let writtenPath = $state<string>();
  const work = new Work();

  async function write(listeners: CallOptions) {
    writtenPath = undefined;
    await study.save();
    writtenPath = (await call('studies.export', { id: study.id, folder, shards }, listeners)).path;
  }
</script>

<Dialog title="Export for a cluster" {onclose}>
  <p>The folder holds the study, its traces, a Slurm array script and a GNU parallel command.</p>
  <Labelled title="New folder" help="Made beside the project, unless you give a full path." wide>
    {#snippet children(attributes)}<input {...attributes} bind:value={folder} />{/snippet}
  </Labelled>
  <Labelled title="Shares" help="How many jobs to split the points among.">
    {#snippet children(attributes)}<input {...attributes} inputmode="numeric" bind:value={shards} />{/snippet}
  </Labelled>
  <WorkStatus {work} label="Writing the folder…" />
  {#if writtenPath}
    <Notice tone="info">Wrote {writtenPath}. Its README.txt says how to run it and merge the results.</Notice>
  {/if}
  {#snippet actions()}
    <button onclick={onclose}>{writtenPath ? 'Done' : 'Cancel'}</button>
    <button class="primary" disabled={!folder.trim() || work.running} onclick={() => work.run(write)}>Export</button>
  {/snippet}
</Dialog>
