import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { APP_URL } from '../../../src-main/desktop/assets.ts';
import { startShell } from '../../../src-main/desktop/shell.ts';
import { Project } from '../../../src-main/project/project.ts';
import { CHANNELS, PROJECT_FILTER } from '../../../src-shared/desktop-bridge.ts';
import { scratchFolder, VOICE_TRUNK } from '../../support/session.ts';
import { loadPreload } from './preload.ts';
import { electronStandIn } from './stand-in.ts';

function launch({ args = [], platform = 'linux', ...options } = {}) {
  const folder = scratchFolder();
  vi.stubEnv('HEADROOM_HOME', folder);
  const standIn = electronStandIn(folder, options);
  startShell(standIn.electron, { argv: ['headroom', ...args], platform });
  onTestFinished(() => standIn.appEvents.emit('will-quit'));
  return { ...standIn, folder };
}

async function running(options) {
  const shell = launch(options);
  await shell.becomeReady();
  return { ...shell, window: shell.seen.windows[0], bridge: loadPreload(shell) };
}

function savedProject(name) {
  const file = path.join(scratchFolder(), `${name}.headroom`);
  new Project(file, 'create').close();
  return file;
}

const ask = async (bridge, name, input) => bridge.call({ id: name, name, input });
const openPath = async (bridge) => (await ask(bridge, 'app.state')).output.project?.path;
const menuItem = (menu, label) => menu.flatMap(({ submenu }) => submenu ?? []).find((item) => item.label === label);

test("the stand-in keeps to Electron's own declarations", async () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { stdout } = await promisify(execFile)(process.execPath, [tsc, '-p', import.meta.dirname]).catch(
    (error) => error,
  );
  expect(stdout).toBe('');
});

test('the window is isolated, and goes nowhere else', async () => {
  const { window, seen } = await running();
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(window.url).toBe(APP_URL);
  expect(window.openWindow({ url: 'https://elsewhere.test' })).toEqual({ action: 'deny' });
  const [preventDefault, allow] = [vi.fn(), vi.fn()];
  window.page.events.emit('will-navigate', { preventDefault });
  seen.askPermission({}, 'media', allow);
  expect(preventDefault).toHaveBeenCalled();
  expect(allow).toHaveBeenCalledWith(false);
  expect(window.shown).toBe(false);
  window.own.events.emit('ready-to-show');
  expect(window.shown).toBe(true);
});

test("the app's scheme serves the page and its assets alone", async () => {
  const { seen } = await running();
  expect(seen.schemes).toEqual([{ scheme: 'headroom', privileges: { standard: true, secure: true } }]);
  const page = await seen.serve({ url: APP_URL });
  expect(page.headers.get('Content-Security-Policy')).toMatch(/script-src 'self'/);
  const [, script] = /src="\/(assets\/[^"]+)"/.exec(await page.text());
  expect((await seen.serve({ url: APP_URL + script })).headers.get('Content-Type')).toBe('text/javascript');
  for (const name of ['../main/cli.js', 'assets/../../main/cli.js', 'assets/..']) {
    expect((await seen.serve({ url: APP_URL + name })).status).toBe(404);
  }
});

test('a call goes through the preload to a utility process, and failures come back as data', async () => {
  const { bridge, seen } = await running();
  const events = [];
  bridge.onEvent(({ type }) => events.push(type));
  await ask(bridge, 'project.create', { name: 'Trunk' });
  const { output } = await ask(bridge, 'analysis.answer', { document: VOICE_TRUNK });
  expect(output.methods.exact.capacity).toBeCloseTo(2_517_430, -2);
  expect(events).toEqual(['project']);
  const { failure } = await ask(bridge, 'analysis.answer', { document: { ...VOICE_TRUNK, format: 2 } });
  expect(failure).toMatchObject({ kind: 'input', problems: [{ path: 'format' }] });

  const cancelled = ask(bridge, 'analysis.answer', { document: VOICE_TRUNK });
  bridge.cancel('analysis.answer');
  expect((await cancelled).failure.kind).toBe('cancelled');
  const foreign = { senderFrame: { url: 'https://elsewhere.test/' } };
  expect(() => seen.invokers.get(CHANNELS.call)(foreign, { id: '1', name: 'app.state' })).toThrow(/Only the app/);
});

test('native dialogs start in a folder, and backing out gives null', async () => {
  const { bridge, seen, folder } = await running();
  const dialog = { title: 'Save', filters: [PROJECT_FILTER], suggestedName: 'a.headroom' };
  expect(await bridge.chooseToOpen(dialog)).toBeNull();
  seen.choice = path.join(folder, 'b.headroom');
  expect(await bridge.chooseToSave(dialog)).toBe(seen.choice);
  expect(seen.dialogs.map(({ defaultPath }) => defaultPath)).toEqual([folder, path.join(folder, 'a.headroom')]);
});

test('a double-click opens its project: by argument, by a second instance, and before ready on macOS', async () => {
  const [first, second, third] = ['first', 'second', 'third'].map(savedProject);
  const { bridge, appEvents, seen } = await running({ args: ['--flag', first] });
  expect(await openPath(bridge)).toBe(first);
  const other = launch({ args: [second], hasLock: false });
  expect(other.seen.quit).toBe(true);
  appEvents.emit('second-instance', {}, [], '/', other.seen.lockData);
  expect(await openPath(bridge)).toBe(second);
  expect(seen.recentDocuments).toEqual([first, second]);

  const mac = launch({ platform: 'darwin' });
  mac.appEvents.emit('open-file', { preventDefault() {} }, third);
  await mac.becomeReady();
  expect(await openPath(loadPreload(mac))).toBe(third);
});

test("a file that won't open gets a message, and the app goes on", async () => {
  const file = path.join(scratchFolder(), 'letter.headroom');
  writeFileSync(file, 'Dear all, '.repeat(50));
  const { seen, window } = await running({ args: [file] });
  expect(seen.errors).toEqual([`${file} is not a Headroom project.`]);
  expect(window.url).toBe(APP_URL);
});

test('menus carry the shortcuts and the recent projects', async () => {
  const { bridge, seen, window } = await running();
  expect(menuItem(seen.menu, 'Simulate')).toMatchObject({ enabled: false, accelerator: 'CmdOrCtrl+Enter' });
  const { output: older } = await ask(bridge, 'project.create', { name: 'R&D' });
  await ask(bridge, 'project.create', { name: 'Newer' });
  const sent = once(window.sent, CHANNELS.command);
  menuItem(seen.menu, 'Simulate').click();
  expect((await sent)[1]).toBe('simulate');
  const recent = menuItem(seen.menu, 'Open Recent').submenu[1];
  expect(recent.label).toMatch(/R&&D\.headroom$/);
  recent.click();
  expect(await openPath(bridge)).toBe(older.path);
});

test('closing the window quits, except on macOS, where the dock opens it again', async () => {
  for (const platform of ['linux', 'darwin']) {
    const { window, appEvents, seen } = await running({ platform });
    window.own.events.emit('closed');
    appEvents.emit('window-all-closed');
    expect(seen.quit).toBe(platform === 'linux');
    if (platform === 'darwin') appEvents.emit('activate');
    expect(seen.windows).toHaveLength(platform === 'linux' ? 1 : 2);
  }
});
