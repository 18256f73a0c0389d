<!-- @component Open and Save as, for the browser host: a page can't learn a file's path from the system's dialogs. -->
<script lang="ts">
  import CornerLeftUp from '@lucide/svelte/icons/corner-left-up';
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import Dialog from '../components/Dialog.svelte';
  import Pending from '../components/Pending.svelte';
  import WorkStatus from '../components/WorkStatus.svelte';
  import Labelled from '../form/Labelled.svelte';
  import { openProject, saveProjectAs } from '../state/commands.ts';
  import { Query } from '../state/query.svelte.ts';
  import { Work } from '../state/work.svelte.ts';

  const { saving, onclose }: { saving: boolean; onclose(): void } = $props();
  const formId = $props.id();
  let folder = $state<string>();
  let typed = $state('');
  const work = new Work();
  const listing = new Query('project.browse', () => ({ path: folder }));
  const isAbsolute = $derived(/^([\\/]|[a-z]:)/i.test(typed));

  const choose = (path: string) =>
    work.run(() => (saving ? saveProjectAs(path, false) : openProject(path)).then(onclose));

  function submit(event: SubmitEvent) {
    event.preventDefault();
    void choose(isAbsolute ? typed : `${listing.value?.path}/${typed}`);
  }
</script>

<Dialog title={saving ? 'Save the project as' : 'Open a project'} {onclose}>
  <form id={formId} onsubmit={submit}>
    <Labelled title="File" help="A name in the folder below, or a full path." wide>
      {#snippet children(attributes)}<input {...attributes} bind:value={typed} spellcheck="false" />{/snippet}
    </Labelled>
  </form>
  <WorkStatus {work} label={saving ? 'Copying the project…' : 'Opening the project…'} />
  <Pending query={listing} label="Reading the folder…">
    {#snippet children({ path, parent, entries })}
      <h3>{path}</h3>
      <div class="entries">
        {#if parent}<button class="item" onclick={() => (folder = parent)}><CornerLeftUp />Up one folder</button>{/if}
        {#each entries as entry (entry.path)}
          {#if entry.isFolder}
            <button class="item" onclick={() => (folder = entry.path)}><Folder />{entry.name}</button>
          {:else}
            <button class="item" disabled={saving} onclick={() => choose(entry.path)}><File />{entry.name}</button>
          {/if}
        {/each}
      </div>
    {/snippet}
  </Pending>
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" form={formId} disabled={typed.trim() === ''}>{saving ? 'Save' : 'Open'}</button>
  {/snippet}
</Dialog>

<style>
  h3 {
    overflow-wrap: anywhere;
  }

  .entries {
    height: 240px;
    margin-top: -6px;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
</style>
