import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { ProjectInfo } from '../../src-shared/api/projects.ts';
import type { StoredTrace } from '../../src-shared/api/traces.ts';
import { call, host, onEvent } from '../host/index.ts';
import { EditedScenario } from './scenario.svelte.ts';
import { attempt, toasts } from './toasts.svelte.ts';

export type View = { screen: 'home' | 'runs' } | { screen: 'scenario' | 'trace'; id: number };

export type OpenDialog =
  | { name: 'open-project' | 'save-project-as' | 'export' }
  /** `onImported` takes the place of starting a new scenario from the trace. */
  | { name: 'import-trace'; path: string; onImported?: (trace: StoredTrace) => void };

/** The open project as the window sees it, and what the window shows. */
class App {
  ready = $state(false);
  connected = $state(true);
  version = $state('');
  project = $state.raw<ProjectInfo | null>(null);
  recent = $state.raw<ProjectInfo[]>([]);
  scenarios = $state.raw<EditedScenario[]>([]);
  traces = $state.raw<StoredTrace[]>([]);
  view = $state.raw<View>({ screen: 'home' });
  dialog = $state.raw<OpenDialog | null>(null);
  #syncing: Promise<unknown> = Promise.resolve();

  constructor() {
    host.onConnection((connected) => {
      this.connected = connected;
      if (connected) void this.sync();
    });
    onEvent(({ type }) => (type === 'project' || type === 'traces') && this.sync());
  }

  get scenario(): EditedScenario | undefined {
    const { view } = this;
    return view.screen === 'scenario' ? this.scenarios.find(({ id }) => id === view.id) : undefined;
  }

  get trace(): StoredTrace | undefined {
    const { view } = this;
    return view.screen === 'trace' ? this.traces.find(({ id }) => id === view.id) : undefined;
  }

  /** Reads the project's lists again. Scenarios that are already here keep their edits and their undo. */
  sync(): Promise<unknown> {
    return (this.#syncing = this.#syncing.then(() => attempt(() => this.#read())));
  }

  /** Everything is kept in a project, so the first thing that a user does starts one, named after it. */
  async ensureProject(name: string): Promise<void> {
    if (this.project) return;
    const { path } = await call('project.create', { name });
    await this.sync();
    toasts.show({ text: `Your work is saved as you go, in ${path}` });
  }

  /** Before the project changes, so that no edit is left behind or lands in the wrong file. */
  async saveAll(): Promise<void> {
    await Promise.all(this.scenarios.map((scenario) => scenario.save()));
  }

  /** Goes on in a copy, with the same scenarios and their undo. Edits that this disk has no room for are saved there. */
  async saveAs(path: string, replace: boolean): Promise<ProjectInfo> {
    await this.saveAll().catch(() => {});
    const copying = this.#syncing.then(async () => (this.project = await call('project.saveAs', { path, replace })));
    this.#syncing = copying.catch(() => {});
    const copy = await copying;
    await this.saveAll();
    return copy;
  }

  async showScenario(id: number): Promise<void> {
    await this.sync();
    this.view = { screen: 'scenario', id };
  }

  async addScenario(document: ScenarioDocument): Promise<void> {
    await this.ensureProject(document.name ?? 'Untitled');
    await this.showScenario((await call('scenarios.add', { document })).id);
  }

  async deleteScenario({ id, name }: EditedScenario): Promise<void> {
    await call('scenarios.setDeleted', { id, deleted: true });
    await this.sync();
    this.#showFirst();
    this.offerUndo(`“${name}”`, async () => {
      await call('scenarios.setDeleted', { id, deleted: false });
      await this.showScenario(id);
    });
  }

  /** Shows that something was deleted, with an Undo that holds only in the same project. */
  offerUndo(what: string, restore: () => unknown): void {
    const path = this.project?.path;
    toasts.show({ text: `Deleted ${what}.`, undo: () => this.project?.path === path && restore() });
  }

  async #read(): Promise<void> {
    const { version, project, recent } = await call('app.state');
    const [scenarios, traces] = project ? await Promise.all([call('scenarios.list'), call('traces.list')]) : [[], []];
    const isSame = project?.path === this.project?.path;
    const known = isSame ? this.scenarios : [];
    this.scenarios = scenarios.map((stored) => known.find(({ id }) => id === stored.id) ?? new EditedScenario(stored));
    Object.assign(this, { version, project, recent, traces, ready: true });
    if (!isSame) this.#showFirst();
  }

  #showFirst(): void {
    this.view = this.scenarios.length ? { screen: 'scenario', id: this.scenarios[0].id } : { screen: 'home' };
  }
}

export const app = new App();
