import type { IpcMainEvent, IpcMainInvokeEvent } from 'electron';
import path from 'node:path';
import type { Request } from '../../src-shared/api/protocol.ts';
import { CHANNELS, type FileDialog } from '../../src-shared/desktop-bridge.ts';
import type { Session } from '../session.ts';
import { APP_URL } from './assets.ts';
import type { ElectronApi } from './electron-api.ts';

const isFromApp = (event: IpcMainEvent | IpcMainInvokeEvent) => event.senderFrame?.url.startsWith(APP_URL) ?? false;

/** Answers the preload script: calls go to the session, and file choices to the system's dialogs. */
export function connectIpc({ app, dialog, ipcMain }: ElectronApi, session: Session): void {
  function handle<Input>(channel: string, answer: (input: Input) => Promise<unknown>): void {
    ipcMain.handle(channel, (event, input) => {
      if (!isFromApp(event)) throw new Error('Only the app may call.');
      return answer(input);
    });
  }

  let lastFolder: string | undefined;
  const startFolder = () =>
    lastFolder ?? (session.projectInfo ? path.dirname(session.projectInfo.path) : app.getPath('documents'));
  function remember(file: string | undefined): string | null {
    if (file) lastFolder = path.dirname(file);
    return file || null;
  }

  handle(CHANNELS.call, async (request: Request) => JSON.stringify(await session.answer(request)));
  ipcMain.on(CHANNELS.cancel, (event, id) => isFromApp(event) && session.cancelCall(id));

  handle(CHANNELS.chooseToOpen, async ({ title, filters }: FileDialog) => {
    const choice = await dialog.showOpenDialog({
      title,
      filters,
      defaultPath: startFolder(),
      properties: ['openFile'],
    });
    return remember(choice.canceled ? undefined : choice.filePaths[0]);
  });

  handle(CHANNELS.chooseToSave, async ({ title, filters, suggestedName = '' }: FileDialog) => {
    const choice = await dialog.showSaveDialog({
      title,
      filters,
      defaultPath: path.join(startFolder(), suggestedName),
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return remember(choice.canceled ? undefined : choice.filePath);
  });
}
