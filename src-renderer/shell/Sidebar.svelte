<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import Cable from '@lucide/svelte/icons/cable';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import FileOutput from '@lucide/svelte/icons/file-output';
  import House from '@lucide/svelte/icons/house';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Plus from '@lucide/svelte/icons/plus';
  import SatelliteDish from '@lucide/svelte/icons/satellite-dish';
  import SunMoon from '@lucide/svelte/icons/sun-moon';
  import type { Component } from 'svelte';
  import logo from '../../resources/icons/icon.svg';
  import type { ProjectInfo } from '../../src-shared/api/projects.ts';
  import type { Command } from '../../src-shared/desktop-bridge.ts';
  import Popover from '../components/Popover.svelte';
  import { app, type View } from '../state/app.svelte.ts';
  import { runCommand, shortcutLabel } from '../state/commands.ts';
  import { theme } from '../state/theme.svelte.ts';

  const PROJECT_COMMANDS: [Command, string][] = [
    ['new-project', 'New project'],
    ['open-project', 'Open…'],
    ['save-project-as', 'Save as…'],
    ['new-satellite', 'New satellite scenario'],
    ['import-scenario', 'Import a scenario…'],
    ['close-project', 'Close project'],
  ];

  const { project }: { project: ProjectInfo } = $props();

  function reveal(item: HTMLElement) {
    item.scrollIntoView({ block: 'nearest' });
  }
</script>

{#snippet link(view: View, Icon: Component, text: string)}
  {@const isCurrent = JSON.stringify(view) === JSON.stringify(app.view)}
  <button
    class="item"
    title={text}
    aria-current={isCurrent}
    {@attach isCurrent && reveal}
    onclick={() => (app.view = view)}
  >
    <Icon />
    <!-- A file's name has no spaces to break at. -->
    <span class="name">
      {#each text.split(/(?=\.\w+$)|(?<=_)/) as part, at (at)}{part}<wbr />{/each}
    </span>
  </button>
{/snippet}

{#snippet heading(text: string, command: Command, action: string)}
  <div class="heading">
    <h2 class="help grow">{text}</h2>
    <button class="icon" aria-label={action} title={action} onclick={() => runCommand(command)}><Plus /></button>
  </div>
{/snippet}

<nav aria-label="Project">
  <Popover label="Project: {project.name}" buttonClass="item" menu>
    {#snippet button()}
      <img src={logo} alt="" width="22" height="22" />
      <strong class="truncate grow">{project.name}</strong>
      <ChevronDown />
    {/snippet}
    <p class="help path">Saved as you go, in {project.path}</p>
    {#each PROJECT_COMMANDS as [command, text] (command)}
      <button class="item" onclick={() => runCommand(command)}>
        <span class="grow">{text}</span><span class="help">{shortcutLabel(command)}</span>
      </button>
    {/each}
  </Popover>

  <div class="lists">
    {@render heading('Scenarios', 'new-scenario', 'New scenario')}
    {#each app.scenarios as { id, name, isSatellite } (id)}
      {@render link({ screen: 'scenario', id }, isSatellite ? SatelliteDish : Cable, name)}
    {/each}
    {@render heading('Traces', 'import-trace', 'Import a trace')}
    {#each app.traces as { id, name } (id)}
      {@render link({ screen: 'trace', id }, Activity, name)}
    {:else}
      <p class="help hint">Drop a capture, a table or a file of frame sizes anywhere.</p>
    {/each}
  </div>

  {@render link({ screen: 'home' }, House, 'Examples')}
  {@render link({ screen: 'runs' }, ListChecks, 'All runs')}
  <button class="item" onclick={() => runCommand('export')}><FileOutput />Export…</button>
  <button class="item" onclick={() => theme.toggle()}>
    <SunMoon />{theme.shade === 'dark' ? 'Light' : 'Dark'} theme
  </button>
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: 1px;
    height: 100%;
    padding: 12px 8px 10px;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }

  .lists {
    flex: 1;
    margin: 0 -4px 8px;
    padding: 0 4px 4px;
    overflow: auto;
  }

  .name {
    display: -webkit-box;
    margin: 6px 0;
    overflow: hidden;
    line-height: 1.3;
    white-space: normal;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .heading {
    display: flex;
    align-items: center;
    margin-top: 12px;
    padding-left: 9px;
  }

  h2 {
    font-weight: 600;
  }

  .hint {
    padding: 2px 9px;
  }

  .path {
    max-width: 260px;
    padding: 6px 9px 8px;
    overflow-wrap: anywhere;
  }
</style>
