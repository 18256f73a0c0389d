import { InputError } from '../src-engine/input-error.ts';

const NOT_WRITABLE = "can't be changed from here: copy it to a folder that you can write to, and use the copy";
export const DAMAGED = 'is damaged or cut off: fetch or copy it again, or use a backup';
const DISK_FULL = "couldn't be written, as the disk is full: free some space and try again";
const IN_USE = 'is open in another window or program: close it there first';

/** By the start of the error's code: SQLite adds suffixes to its own. */
const REASONS: Record<string, string> = {
  ENOENT: "doesn't exist, or its folder doesn't: check the path",
  ENOTDIR: "doesn't exist: part of its path is not a folder",
  EISDIR: 'is a folder: name a file',
  ENAMETOOLONG: 'has too long a name',
  EACCES: "can't be used: you don't have permission",
  EPERM: "can't be used: you don't have permission",
  EROFS: NOT_WRITABLE,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EBUSY: IN_USE,
  SQLITE_FULL: DISK_FULL,
  SQLITE_IOERR: "couldn't be read or written: check that the disk is connected and not full",
  SQLITE_BUSY: IN_USE,
  SQLITE_READONLY: `is read-only, so it ${NOT_WRITABLE}`,
  SQLITE_CANTOPEN: "can't be opened: check that you may write to it and to its folder",
  SQLITE_NOTADB: 'is not a Headroom project',
  SQLITE_CORRUPT: DAMAGED,
};

export const codeOf = (error: unknown) => (error instanceof Error && 'code' in error ? String(error.code) : '');

/** Turns a fault of the file system or of SQLite into words for the user. Other errors come back as they are. */
export function explainFileError(error: unknown, file: string): unknown {
  const reason = Object.entries(REASONS).find(([prefix]) => codeOf(error).startsWith(prefix))?.[1];
  return reason ? new InputError(`${file} ${reason}.`) : error;
}
