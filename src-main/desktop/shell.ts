import path from 'node:path';
import { CHANNELS, type Command } from '../../src-shared/desktop-bridge.ts';
import { RENDERER_FOLDER } from '../paths.ts';
import { PROJECT_EXTENSION } from '../project/project.ts';
import { Session } from '../session.ts';
import { userFolders } from '../user-folders.ts';
import { SCHEME, serveAsset } from './assets.ts';
import type { ElectronApi, Window } from './electron-api.ts';
import { connectIpc } from './ipc.ts';
import { menuTemplate } from './menu.ts';
import { forkUtilityChild } from './utility-child.ts';
import { createWindow } from './window.ts';

type Launch = Pick<NodeJS.Process, 'argv' | 'platform'>;

/** The desktop app's life: one instance, one window, one session. */
export function startShell(electron: ElectronApi, { argv, platform }: Launch): void {
  const { app, dialog, Menu, protocol } = electron;
  const named = argv.slice(1).find((arg) => arg.toLowerCase().endsWith(PROJECT_EXTENSION));
  let pendingFile = named && path.resolve(named);
  // `second-instance` may reorder argv, so the path travels with the lock.
  if (!app.requestSingleInstanceLock({ file: pendingFile })) return app.quit();

  let session: Session | undefined;
  let window: Window | undefined;

  function showWindow(): Window {
    if (!window) {
      window = createWindow(electron);
      window.on('closed', () => (window = undefined));
    } else if (window.isMinimized()) window.restore();
    window.focus();
    return window;
  }

  function open(file: string | undefined): void {
    // macOS sends `open-file` before `ready`.
    if (!session) return void (pendingFile = file ?? pendingFile);
    showWindow();
    if (!file) return;
    session
      .call('project.open', { path: file })
      .catch((error: Error) => dialog.showErrorBox("Can't open the project", error.message));
  }

  function command(name: Command): void {
    showWindow().webContents.send(CHANNELS.command, name);
  }

  function showProject({ projectInfo, recent }: Session): void {
    const template = menuTemplate(platform === 'darwin', recent.list(), projectInfo !== null, { command, open });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    if (projectInfo) app.addRecentDocument(projectInfo.path);
    if (platform === 'darwin') window?.setRepresentedFilename(projectInfo?.path ?? '');
  }

  function ready(): void {
    protocol.handle(SCHEME, ({ url }) => serveAsset(url, RENDERER_FOLDER));
    electron.session.defaultSession.setPermissionRequestHandler((_contents, _permission, allow) => allow(false));
    const started = new Session({ spawn: forkUtilityChild(electron), folders: userFolders(app.getPath('documents')) });
    session = started;
    connectIpc(electron, started);
    started.subscribe((event) => {
      window?.webContents.send(CHANNELS.event, JSON.stringify(event));
      if (event.type === 'project') showProject(started);
    });
    started.compute.pools.live.warmUp();
    showProject(started);
    open(pendingFile);
  }

  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open(file);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => open((data as { file?: string } | null)?.file));
  app.on('activate', () => open(undefined));
  app.on('window-all-closed', () => platform !== 'darwin' && app.quit());
  app.on('will-quit', () => session?.close());
  // A top-level await of `whenReady` would hang an ES module.
  void app.whenReady().then(ready);
}
