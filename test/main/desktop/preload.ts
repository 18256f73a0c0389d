import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { APP_URL } from '../../../src-main/desktop/assets.ts';
import { PRELOAD_SCRIPT } from '../../../src-main/paths.ts';

/** Runs the built preload script as a sandbox would, with only `electron` to require, and returns what it exposes. */
export function loadPreload({ seen, ipcEvents }) {
  const event = { senderFrame: { url: APP_URL } };
  const exposed = {};
  const electron = {
    contextBridge: { exposeInMainWorld: (name, api) => (exposed[name] = api) },
    ipcRenderer: {
      invoke: async (channel, input) =>
        structuredClone(await seen.invokers.get(channel)(event, structuredClone(input))),
      send: (channel, input) => ipcEvents.emit(channel, event, input),
      on: (channel, listener) => seen.windows.at(-1).sent.on(channel, listener),
    },
  };
  const require = (name) => ({ electron })[name];
  compileFunction(readFileSync(PRELOAD_SCRIPT, 'utf8'), ['require', 'exports'])(require, {});
  return exposed.headroom;
}
