import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type DesktopBridge } from '../../src-shared/desktop-bridge.ts';

// Replies and events travel as JSON text, so that the page gets the same data as from the web host.
const bridge: DesktopBridge<Parameters<typeof webUtils.getPathForFile>[0]> = {
  call: async (request) => JSON.parse(await ipcRenderer.invoke(CHANNELS.call, request)),
  cancel: (id) => ipcRenderer.send(CHANNELS.cancel, id),
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event) => listener(JSON.parse(event))),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_, command) => listener(command)),
  chooseToOpen: (dialog) => ipcRenderer.invoke(CHANNELS.chooseToOpen, dialog),
  chooseToSave: (dialog) => ipcRenderer.invoke(CHANNELS.chooseToSave, dialog),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('headroom', bridge);
