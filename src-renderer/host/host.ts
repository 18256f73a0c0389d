import type { AppEvent, Reply, Request } from '../../src-shared/api/protocol.ts';
import type { Command, FileDialog } from '../../src-shared/desktop-bridge.ts';

/** All that differs between the Electron window and a browser tab. */
export interface Host {
  call(request: Request, signal?: AbortSignal): Promise<Reply>;
  onEvent(listener: (event: AppEvent) => void): void;
  onCommand(listener: (command: Command) => void): void;
  onConnection(listener: (connected: boolean) => void): void;
  /** A path that main can read, or null if the user backs out. */
  chooseFile(dialog: FileDialog): Promise<string | null>;
  /** The same for a dropped file. In a browser it is the path of a temporary copy. */
  pathOf(file: File): Promise<string>;
  /** Asks where, and has `write` make the file, and any that it lists as `beside`. False if the user backs out. */
  saveFile(dialog: FileDialog & { suggestedName: string }, write: (path: string) => Promise<unknown>): Promise<boolean>;
}
