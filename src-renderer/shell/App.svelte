<script lang="ts">
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Notice from '../components/Notice.svelte';
  import Progress from '../components/Progress.svelte';
  import SkipLink from '../components/SkipLink.svelte';
  import ExportDialog from '../export/ExportDialog.svelte';
  import { host } from '../host/index.ts';
  import RunsScreen from '../runs/RunsScreen.svelte';
  import SatelliteScreen from '../satellite/SatelliteScreen.svelte';
  import { app } from '../state/app.svelte.ts';
  import { runCommand, runShortcut } from '../state/commands.ts';
  import { theme } from '../state/theme.svelte.ts';
  import ImportDialog from '../traces/ImportDialog.svelte';
  import TraceScreen from '../traces/TraceScreen.svelte';
  import BrokenScreen from './BrokenScreen.svelte';
  import DropZone from './DropZone.svelte';
  import Home from './Home.svelte';
  import LinkScreen from './LinkScreen.svelte';
  import ProjectBrowser from './ProjectBrowser.svelte';
  import Sidebar from './Sidebar.svelte';
  import Toasts from './Toasts.svelte';

  /** In a narrow window the sidebar is a drawer, open over one view and closed by going to another. */
  let drawerOver = $state.raw<unknown>();
  const drawerOpen = $derived(drawerOver === app.view);
  /** A screen starts afresh when this changes. */
  const subject = $derived(JSON.stringify([app.project?.path, app.view]));
  let main = $state<HTMLElement>();
  const onclose = () => (app.dialog = null);

  function onkeydown(event: KeyboardEvent) {
    if (event.key === 'Escape') drawerOver = null;
    runShortcut(event);
  }

  host.onCommand(runCommand);
  $effect(() => void (document.documentElement.dataset.theme = theme.shade));
  // What had the focus may have gone with the last screen.
  $effect(() => {
    if (subject && app.view.screen !== 'home' && document.activeElement === document.body)
      main?.focus({ preventScroll: true });
  });
</script>

<svelte:window {onkeydown} />
<svelte:head><title>{app.project ? `${app.project.name} – Headroom` : 'Headroom'}</title></svelte:head>

<div class="app" class:with-sidebar={app.project}>
  {#if app.project}
    <SkipLink text="Skip the sidebar" to={main} />
    <header class="bar">
      <button
        class="icon"
        aria-label="Sidebar"
        aria-expanded={drawerOpen}
        onclick={() => (drawerOver = drawerOpen ? null : app.view)}
      >
        <PanelLeft />
      </button>
      <strong class="truncate">{app.project.name}</strong>
    </header>
    <div class="side" class:open={drawerOpen}><Sidebar project={app.project} /></div>
  {/if}
  <main tabindex="-1" bind:this={main}>
    {#if !app.connected}
      <Notice tone="error">
        Headroom has stopped, so changes can't be saved. Start it again, and use the address that it prints.
      </Notice>
    {/if}
    {#key subject}
      <svelte:boundary>
        {#if !app.ready}
          <Progress label="Starting…" />
        {:else if app.scenario}
          {@const Screen = app.scenario.isSatellite ? SatelliteScreen : LinkScreen}
          <Screen scenario={app.scenario} />
        {:else if app.trace}
          <TraceScreen trace={app.trace} />
        {:else if app.view.screen === 'runs'}
          <RunsScreen />
        {:else}
          <Home />
        {/if}
        {#snippet failed(error, reset)}
          <BrokenScreen {error} onretry={reset} />
        {/snippet}
      </svelte:boundary>
    {/key}
  </main>
</div>

{#if app.dialog?.name === 'import-trace'}
  {#key app.dialog}<ImportDialog path={app.dialog.path} onImported={app.dialog.onImported} {onclose} />{/key}
{:else if app.dialog?.name === 'export'}
  <ExportDialog {onclose} />
{:else if app.dialog}
  <ProjectBrowser saving={app.dialog.name === 'save-project-as'} {onclose} />
{/if}
<DropZone />
<Toasts />

<style>
  .app {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100dvh;
  }

  .with-sidebar {
    grid-template-columns: clamp(216px, 14vw, 280px) minmax(0, 1fr);
  }

  main {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: auto;
    scroll-padding-bottom: var(--toast-room);
  }

  .bar {
    display: none;
  }

  @media (width < 1120px) {
    .with-sidebar {
      grid-template: 42px minmax(0, 1fr) / minmax(0, 1fr);
    }

    .bar {
      display: flex;
      align-items: center;
      gap: 8px;
      padding: 0 10px;
      border-bottom: 1px solid var(--line);
      background: var(--surface);
    }

    .side {
      position: fixed;
      inset: 42px auto 0 0;
      z-index: 5;
      width: 250px;
      box-shadow: var(--shadow);
    }

    .side:not(.open) {
      display: none;
    }
  }
</style>
