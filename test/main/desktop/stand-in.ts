import type * as Electron from 'electron';
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import type { ElectronApi, Window } from '../../../src-main/desktop/electron-api.ts';

type MenuTemplate = Parameters<typeof Electron.Menu.buildFromTemplate>[0];

/** Electron's own classes have hundreds of members: each one that a stand-in does have must match its declaration. */
const partOf = <T>(members: Partial<T>) => members as T;

/** An emitter whose `on` and `once` pass for those of `T`, which Electron declares once for each event. */
function emitterOf<T extends { on: unknown; once: unknown }>() {
  const events = new EventEmitter();
  return { events, on: events.on.bind(events) as T['on'], once: events.once.bind(events) as T['once'] };
}

/** Preloaded into a forked child, to give it the `parentPort` of a utility process. */
const PARENT_PORT = `data:text/javascript,process.parentPort = {
  postMessage: (message) => process.send(message),
  on: (_, listener) => process.on('message', (data) => listener({ data })),
};`;

/** Stands in for Electron, keeping to the order of calls that its documentation demands. */
export function electronStandIn(documents: string, { hasLock = true } = {}) {
  const app = emitterOf<Electron.App>();
  const ipc = emitterOf<Electron.IpcMain>();
  const ready = Promise.withResolvers<undefined>();
  let isReady = false;
  const needReady = (wanted: boolean, what: string) => {
    if (isReady !== wanted) throw new Error(`${what} must come ${wanted ? 'after' : 'before'} ready.`);
  };

  const templates = new Map<Electron.Menu | null, MenuTemplate>();
  const seen = {
    windows: [] as StandInWindow[],
    menu: [] as MenuTemplate,
    dialogs: [] as (Electron.OpenDialogOptions | Electron.SaveDialogOptions)[],
    errors: [] as string[],
    recentDocuments: [] as string[],
    schemes: [] as Electron.CustomScheme[],
    lockData: undefined as unknown,
    quit: false,
    /** What the user picks in the next dialog. */
    choice: undefined as string | undefined,
    invokers: new Map<string, Parameters<Electron.IpcMain['handle']>[1]>(),
    serve: undefined as Parameters<Electron.Protocol['handle']>[1] | undefined,
    askPermission: null as Parameters<Electron.Session['setPermissionRequestHandler']>[0],
  };

  class StandInWindow implements Window {
    readonly options: Electron.BrowserWindowConstructorOptions;
    readonly own = emitterOf<Electron.BrowserWindow>();
    readonly page = emitterOf<Electron.WebContents>();
    readonly sent = new EventEmitter();
    url = '';
    shown = false;
    openWindow?: Parameters<Electron.WebContents['setWindowOpenHandler']>[0];
    on = this.own.on;
    once = this.own.once;
    webContents: Window['webContents'] = {
      on: this.page.on,
      send: (channel, ...args) => void this.sent.emit(channel, {}, ...args),
      setWindowOpenHandler: (handler) => void (this.openWindow = handler),
      reload() {},
    };

    constructor(options: Electron.BrowserWindowConstructorOptions) {
      needReady(true, 'A window');
      this.options = options;
      seen.windows.push(this);
    }

    loadURL = async (url: string) => void (this.url = url);
    show = () => void (this.shown = true);
    isMinimized = () => false;
    focus() {}
    restore() {}
    setRepresentedFilename() {}
  }

  const electron: ElectronApi = {
    app: {
      on: app.on,
      whenReady: () => ready.promise,
      quit: () => void (seen.quit = app.events.emit('will-quit') || true),
      getPath: () => documents,
      requestSingleInstanceLock: (data) => ((seen.lockData = data), hasLock),
      addRecentDocument: (file) => void seen.recentDocuments.push(file),
    },
    BrowserWindow: StandInWindow,
    dialog: {
      async showOpenDialog(options: Electron.OpenDialogOptions | Electron.BaseWindow) {
        seen.dialogs.push(options as Electron.OpenDialogOptions);
        return { canceled: !seen.choice, filePaths: seen.choice ? [seen.choice] : [] };
      },
      async showSaveDialog(options: Electron.SaveDialogOptions | Electron.BaseWindow) {
        seen.dialogs.push(options as Electron.SaveDialogOptions);
        return { canceled: !seen.choice, filePath: seen.choice ?? '' };
      },
      showErrorBox: (_title, content) => void seen.errors.push(content),
    },
    ipcMain: { on: ipc.on, handle: (channel, listener) => void seen.invokers.set(channel, listener) },
    Menu: {
      buildFromTemplate: (template) => {
        const menu = partOf<Electron.Menu>({});
        templates.set(menu, template);
        return menu;
      },
      setApplicationMenu: (menu) => void (seen.menu = templates.get(menu) ?? []),
    },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        needReady(false, 'Registering a scheme');
        seen.schemes = schemes;
      },
      handle(_scheme, handler) {
        needReady(true, 'Handling a scheme');
        seen.serve = handler;
      },
    },
    session: { defaultSession: { setPermissionRequestHandler: (handler) => void (seen.askPermission = handler) } },
    utilityProcess: {
      fork(script) {
        needReady(true, 'A utility process');
        const child = fork(script, { serialization: 'advanced', execArgv: ['--import', PARENT_PORT] });
        const on = child.on.bind(child) as unknown as Electron.UtilityProcess['on'];
        return partOf<Electron.UtilityProcess>({
          on,
          postMessage: (job) => void child.send(job),
          kill: () => child.kill(),
        });
      },
    },
  };

  async function becomeReady() {
    isReady = true;
    ready.resolve(undefined);
    await new Promise(setImmediate);
  }

  return { electron, seen, appEvents: app.events, ipcEvents: ipc.events, becomeReady };
}
