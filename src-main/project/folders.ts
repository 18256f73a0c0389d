import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Folder } from '../../src-shared/api/projects.ts';
import { explainFileError } from '../file-errors.ts';
import { PROJECT_EXTENSION } from './project.ts';

export function makeFolder(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    return folder;
  } catch (error) {
    throw explainFileError(error, folder);
  }
}

export function freePath(folder: string, name: string): string {
  let file = path.join(folder, name + PROJECT_EXTENSION);
  for (let copy = 2; existsSync(file); copy++) file = path.join(folder, `${name} ${copy}${PROJECT_EXTENSION}`);
  return file;
}

export function listFolder(folder: string): Folder {
  try {
    const entries = readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.'))
      .map((entry) => {
        const file = path.join(folder, entry.name);
        const target = entry.isSymbolicLink() ? statSync(file, { throwIfNoEntry: false }) : entry;
        return { name: entry.name, path: file, isFolder: target?.isDirectory() ?? false };
      })
      .filter(({ name, isFolder }) => isFolder || name.endsWith(PROJECT_EXTENSION))
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
    const parent = path.dirname(folder);
    return { path: folder, parent: parent === folder ? null : parent, entries };
  } catch (error) {
    throw explainFileError(error, folder);
  }
}
