<!-- @component Exports a study as a folder that runs on a cluster. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { safeFileName } from '../../src-shared/file-name.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Progress from '../components/Progress.svelte';
  import Labelled from '../form/Labelled.svelte';
  import { call } from '../host/index.ts';
  import type { EditedStudy } from './edited-study.svelte.ts';

  const USUAL_SHARES = 8;

  const { study, onclose }: { study: EditedStudy; onclose(): void } = $props();
  let folder = $state(untrack(() => safeFileName(`${study.scenario.name} - ${study.name}`)));
  let shards = $state(untrack(() => String(Math.min(USUAL_SHARES, study.checked?.pointCount ?? 1))));
  let writing = $state.raw<Promise<{ path: string }>>();

  const write = () => (writing = study.saved().then(() => call('studies.export', { id: study.id, folder, shards })));
</script>

<Dialog title="Export for a cluster" {onclose}>
  <p>The folder holds the study, its traces, a Slurm array script and a GNU parallel command.</p>
  <Labelled title="New folder" help="Made beside the project, unless you give a full path." wide>
    {#snippet children(attributes)}<input {...attributes} bind:value={folder} />{/snippet}
  </Labelled>
  <Labelled title="Shares" help="How many jobs to split the points among.">
    {#snippet children(attributes)}<input {...attributes} inputmode="numeric" bind:value={shards} />{/snippet}
  </Labelled>
  {#await writing}
    <Progress label="Writing the folder…" />
  {:then written}
    {#if written}<Notice tone="info">
        Wrote {written.path}. Its README.txt says how to run it and merge the results.
      </Notice>{/if}
  {:catch error}
    <Notice tone="error">{error.message}</Notice>
  {/await}
  {#snippet actions()}
    <button onclick={onclose}>Done</button>
    <button class="primary" disabled={!folder.trim()} onclick={write}>Export</button>
  {/snippet}
</Dialog>
