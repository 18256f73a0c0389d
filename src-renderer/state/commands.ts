import type { StoredTrace } from '../../src-shared/api/traces.ts';
import { PROJECT_FILTER, SHORTCUTS, type Command } from '../../src-shared/desktop-bridge.ts';
import { NEW_SATELLITE, NEW_SCENARIO } from '../editor/templates.ts';
import { bridge, call, host } from '../host/index.ts';
import { app } from './app.svelte.ts';
import { attempt, toasts } from './toasts.svelte.ts';

const ANY_FILE = { name: 'Any file', extensions: ['*'] };

export async function openProject(path: string): Promise<void> {
  await app.saveAll();
  await call('project.open', { path });
  await app.sync();
}

export async function saveProjectAs(path: string, replace: boolean): Promise<void> {
  const saved = await app.saveAs(path, replace);
  toasts.show({ text: `Now working in ${saved.path}` });
}

export async function chooseTrace(onImported?: (trace: StoredTrace) => void): Promise<void> {
  const path = await host.chooseFile({ title: 'Import a trace', filters: [ANY_FILE] });
  if (path) app.dialog = { name: 'import-trace', path, onImported };
}

async function importScenario(path: string): Promise<void> {
  await app.ensureProject('Imported scenarios');
  const { id, warnings } = await call('scenarios.importFile', { path });
  await app.showScenario(id);
  for (const text of warnings) toasts.show({ text });
}

async function isScenarioFile(file: File): Promise<boolean> {
  return /\.json$/i.test(file.name) && file.size < 1e6 && (await file.text()).includes('"classes"');
}

export async function openDropped(file: File): Promise<void> {
  const isProject = file.name.endsWith(`.${PROJECT_FILTER.extensions[0]}`);
  if (isProject && !bridge) {
    // A browser hands over a copy, and edits to a copy would be lost.
    toasts.show({ text: "A browser doesn't say where a dropped project is. Choose it here instead." });
    return runCommand('open-project');
  }
  const path = await host.pathOf(file);
  if (isProject) await openProject(path);
  else if (await isScenarioFile(file)) await importScenario(path);
  else app.dialog = { name: 'import-trace', path };
}

/** Dialogs, and text boxes among the results, hold no part of the scenario. */
const OWN_UNDO = 'dialog, [popover], [data-own-undo] :is(input:not([type=checkbox]), textarea)';

function undoOrRedo(which: 'undo' | 'redo'): void {
  if (app.scenario && !document.activeElement?.closest(OWN_UNDO)) app.scenario[which]();
  else document.execCommand(which);
}

const actions: Partial<Record<Command, () => unknown>> = {
  async 'new-project'() {
    await app.saveAll();
    await call('project.create', { name: 'Untitled' });
  },
  async 'open-project'() {
    if (!bridge) return void (app.dialog = { name: 'open-project' });
    const path = await bridge.chooseToOpen({ title: 'Open a project', filters: [PROJECT_FILTER] });
    if (path) await openProject(path);
  },
  async 'save-project-as'() {
    if (!app.project) return;
    if (!bridge) return void (app.dialog = { name: 'save-project-as' });
    const suggestedName = `${app.project.name}.${PROJECT_FILTER.extensions[0]}`;
    const path = await bridge.chooseToSave({ title: 'Save the project as', filters: [PROJECT_FILTER], suggestedName });
    if (path) await saveProjectAs(path, true);
  },
  async 'close-project'() {
    await app.saveAll();
    await call('project.close');
  },
  'new-scenario': () => app.addScenario(NEW_SCENARIO),
  'new-satellite': () => app.addScenario(NEW_SATELLITE),
  'import-trace': () => chooseTrace(),
  async 'import-scenario'() {
    const path = await host.chooseFile({
      title: 'Import a scenario',
      filters: [{ name: 'Scenario', extensions: ['json'] }],
    });
    if (path) await importScenario(path);
  },
  export: () => app.project && (app.dialog = { name: 'export' }),
  undo: () => undoOrRedo('undo'),
  redo: () => undoOrRedo('redo'),
};

/** Lets the screen in view answer a command, such as `simulate`. Returns the way to stop. */
export function handleCommand(command: Command, action: () => unknown): () => void {
  actions[command] = action;
  return () => {
    if (actions[command] === action) actions[command] = undefined;
  };
}

export async function runCommand(command: Command): Promise<void> {
  await attempt(() => actions[command]?.());
}

/** In a browser there is no menu bar to hold the shortcuts. */
export function runShortcut(event: KeyboardEvent): void {
  if (bridge || event.altKey || !(event.ctrlKey || event.metaKey)) return;
  const pressed = `CmdOrCtrl+${event.shiftKey ? 'Shift+' : ''}${event.key}`.toLowerCase();
  const [command] = Object.entries(SHORTCUTS).find(([, keys]) => keys.toLowerCase() === pressed) ?? [];
  if (!command) return;
  event.preventDefault();
  void runCommand(command as Command);
}

export function shortcutLabel(command: Command): string {
  return SHORTCUTS[command]?.replace('CmdOrCtrl', navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl') ?? '';
}
