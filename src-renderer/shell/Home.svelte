<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import SatelliteDish from '@lucide/svelte/icons/satellite-dish';
  import logo from '../../resources/icons/icon.svg';
  import type { Example } from '../../src-shared/api/projects.ts';
  import Progress from '../components/Progress.svelte';
  import { call } from '../host/index.ts';
  import { app } from '../state/app.svelte.ts';
  import { openProject, runCommand } from '../state/commands.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  let examples = $state.raw<Example[]>([]);
  let opening = $state<string>();
  const groups = $derived(Map.groupBy(examples, ({ group }) => group));
  const recent = $derived(app.recent.filter(({ path }) => path !== app.project?.path));

  void attempt(async () => (examples = await call('examples.list')));

  async function openExample({ id, title }: Example) {
    opening = title;
    await attempt(async () => {
      await app.ensureProject(title);
      const { scenarioIds } = await call('examples.add', { id });
      await app.showScenario(scenarioIds[0]);
    });
    opening = undefined;
  }
</script>

<div class="page home">
  <header>
    <img src={logo} alt="" width="52" height="52" />
    <div>
      <h1>Headroom</h1>
      <p>How much capacity, how many sources, how big a buffer? Every published rule answers, and each is audited.</p>
    </div>
  </header>

  <div class="row">
    <button class="primary" onclick={() => runCommand('import-trace')}><Activity />Import a trace</button>
    <button onclick={() => runCommand('new-scenario')}><Plus />New scenario</button>
    <button onclick={() => runCommand('new-satellite')}><SatelliteDish />New satellite scenario</button>
    <button onclick={() => runCommand('open-project')}><FolderOpen />Open a project</button>
    <span class="help">or drop a file anywhere</span>
  </div>

  {#if opening}<Progress label="Opening {opening}…" />{/if}

  {#if recent.length}
    <section>
      <h2>Recent projects</h2>
      <div class="tiles">
        {#each recent as { name, path } (path)}
          <button class="tile" title={path} onclick={() => attempt(() => openProject(path))}>
            <strong class="truncate">{name}</strong><span class="help truncate">{path}</span>
          </button>
        {/each}
      </div>
    </section>
  {/if}

  {#each groups as [group, members] (group)}
    <section>
      <h2>{group}</h2>
      <div class="tiles">
        {#each members as example (example.id)}
          <button class="tile" disabled={opening !== undefined} onclick={() => openExample(example)}>
            <strong>{example.title}</strong><span class="help">{example.summary}</span>
          </button>
        {/each}
      </div>
    </section>
  {/each}

  <p class="help">Version {app.version}</p>
</div>

<style>
  .home {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 26px;
    max-width: 980px;
    padding-top: clamp(20px, 7vh, 72px);
  }

  header {
    display: flex;
    align-items: center;
    gap: 16px;
  }

  h1 {
    font-size: 27px;
    line-height: 1.2;
  }

  header p {
    color: var(--muted);
    font-size: 14.5px;
  }

  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
    gap: 10px;
    margin-top: 10px;
  }

  .tile {
    flex-direction: column;
    align-items: stretch;
    justify-content: flex-start;
    gap: 4px;
    padding: 13px 15px;
    border-color: var(--line);
    border-radius: var(--radius);
    text-align: left;
    white-space: normal;
  }

  .tile:hover:enabled {
    border-color: var(--accent);
    background: var(--surface);
  }

  strong {
    font-weight: 600;
  }
</style>
