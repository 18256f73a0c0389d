import type { AppEvent, Reply, Request } from './api/protocol.ts';

export interface FileFilter {
  name: string;
  extensions: string[];
}

export interface FileDialog {
  title: string;
  filters: FileFilter[];
  /** For saving. */
  suggestedName?: string;
}

/** What a menu item asks the window to do. */
export type Command =
  | 'new-project'
  | 'open-project'
  | 'save-project-as'
  | 'close-project'
  | 'new-scenario'
  | 'new-satellite'
  | 'import-trace'
  | 'import-scenario'
  | 'export'
  | 'undo'
  | 'redo'
  | 'simulate'
  | 'audit';

/** Shortcuts, as Electron writes them. The browser host binds the same ones, where the browser lets it. */
export const SHORTCUTS: Partial<Record<Command, string>> = {
  'new-scenario': 'CmdOrCtrl+N',
  'open-project': 'CmdOrCtrl+O',
  'save-project-as': 'CmdOrCtrl+Shift+S',
  'import-trace': 'CmdOrCtrl+I',
  export: 'CmdOrCtrl+E',
  undo: 'CmdOrCtrl+Z',
  redo: 'CmdOrCtrl+Shift+Z',
  simulate: 'CmdOrCtrl+Enter',
  audit: 'CmdOrCtrl+Shift+Enter',
};

export const PROJECT_FILTER: FileFilter = { name: 'Headroom project', extensions: ['headroom'] };

/** All that the preload script gives the page, as `window.headroom`. */
export interface DesktopBridge<DroppedFile> {
  call(request: Request): Promise<Reply>;
  cancel(id: string): void;
  onEvent(listener: (event: AppEvent) => void): void;
  onCommand(listener: (command: Command) => void): void;
  /** A path, or null if the user backs out. */
  chooseToOpen(dialog: FileDialog): Promise<string | null>;
  chooseToSave(dialog: FileDialog): Promise<string | null>;
  pathOf(file: DroppedFile): string;
}

export const CHANNELS = {
  call: 'headroom:call',
  cancel: 'headroom:cancel',
  event: 'headroom:event',
  command: 'headroom:command',
  chooseToOpen: 'headroom:choose-to-open',
  chooseToSave: 'headroom:choose-to-save',
} as const;
