import type { DesktopBridge } from '../../src-shared/desktop-bridge.ts';
import type { Host } from './host.ts';

export function desktopHost(bridge: DesktopBridge<File>): Host {
  return {
    call(request, signal) {
      const cancel = () => bridge.cancel(request.id);
      signal?.addEventListener('abort', cancel);
      return bridge.call(request).finally(() => signal?.removeEventListener('abort', cancel));
    },
    onEvent: bridge.onEvent,
    onCommand: bridge.onCommand,
    onConnection: (listener) => listener(true),
    chooseFile: bridge.chooseToOpen,
    pathOf: async (file) => bridge.pathOf(file),
    async saveFile(dialog, write) {
      const path = await bridge.chooseToSave(dialog);
      if (path) await write(path);
      return path !== null;
    },
  };
}
