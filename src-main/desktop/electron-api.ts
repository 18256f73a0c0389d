import type * as Electron from 'electron';

export type Window = Pick<
  Electron.BrowserWindow,
  'loadURL' | 'on' | 'once' | 'show' | 'focus' | 'restore' | 'isMinimized' | 'setRepresentedFilename'
> & { webContents: Pick<Electron.WebContents, 'on' | 'send' | 'setWindowOpenHandler' | 'reload'> };

/** The part of Electron that the shell uses, so that a stand-in can be held to Electron's own declarations. */
export interface ElectronApi {
  app: Pick<Electron.App, 'on' | 'whenReady' | 'quit' | 'getPath' | 'requestSingleInstanceLock' | 'addRecentDocument'>;
  BrowserWindow: new (options: Electron.BrowserWindowConstructorOptions) => Window;
  dialog: Pick<Electron.Dialog, 'showOpenDialog' | 'showSaveDialog' | 'showErrorBox'>;
  ipcMain: Pick<Electron.IpcMain, 'handle' | 'on'>;
  Menu: Pick<typeof Electron.Menu, 'buildFromTemplate' | 'setApplicationMenu'>;
  protocol: Pick<Electron.Protocol, 'registerSchemesAsPrivileged' | 'handle'>;
  session: { defaultSession: Pick<Electron.Session, 'setPermissionRequestHandler'> };
  utilityProcess: Pick<typeof Electron.utilityProcess, 'fork'>;
}
