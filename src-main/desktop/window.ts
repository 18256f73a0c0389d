import { PRELOAD_SCRIPT } from '../paths.ts';
import { APP_URL } from './assets.ts';
import type { ElectronApi, Window } from './electron-api.ts';

export function createWindow({ BrowserWindow }: ElectronApi): Window {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 480,
    minHeight: 480,
    show: false,
    webPreferences: { preload: PRELOAD_SCRIPT, contextIsolation: true, sandbox: true, nodeIntegration: false },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  // Edits are already in the project, so a crashed page only needs loading again.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.webContents.reload();
  });
  window.once('ready-to-show', () => window.show());
  void window.loadURL(APP_URL);
  return window;
}
