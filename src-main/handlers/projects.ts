import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import type { Folder, ProjectApi } from '../../src-shared/api/projects.ts';
import { safeFileName } from '../../src-shared/file-name.ts';
import { explainFileError } from '../file-errors.ts';
import { APP_VERSION } from '../paths.ts';
import { Project, PROJECT_EXTENSION, projectInfo } from '../project/project.ts';
import type { Handlers } from './context.ts';

function makeFolder(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    return folder;
  } catch (error) {
    throw explainFileError(error, folder);
  }
}

function freePath(folder: string, name: string): string {
  let file = path.join(folder, name + PROJECT_EXTENSION);
  for (let copy = 2; existsSync(file); copy++) file = path.join(folder, `${name} ${copy}${PROJECT_EXTENSION}`);
  return file;
}

function listFolder(folder: string): Folder {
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

export const projectHandlers: Handlers<Omit<ProjectApi, `examples.${string}`>> = {
  'app.state': (_, { session }) => ({
    version: APP_VERSION,
    cores: session.compute.pools.batch.size,
    project: session.projectInfo,
    recent: session.recent.list().map(projectInfo),
  }),

  'project.create': ({ name }, { session }) =>
    session.openProject(freePath(makeFolder(session.folders.projects), safeFileName(name)), 'create'),

  'project.open'(input, { session }) {
    const file = path.resolve(input.path);
    return session.projectInfo?.path === file ? session.projectInfo : session.openProject(file, 'edit');
  },

  'project.openOrCreate'(input, { session }) {
    const file = path.resolve(input.path);
    const isNew = file.endsWith(PROJECT_EXTENSION) && !existsSync(file) && existsSync(path.dirname(file));
    return session.openProject(file, isNew ? 'create' : 'edit');
  },

  'project.saveAs'(input, { session, project }) {
    const chosen = path.resolve(input.path);
    const file = chosen.endsWith(PROJECT_EXTENSION) ? chosen : chosen + PROJECT_EXTENSION;
    if (file === project.info.path) return project.info;
    if (existsSync(file)) {
      // Leave to replace covers only the name that the user saw.
      if (!input.replace || file !== chosen) throw new InputError(`${file} already exists: choose another name.`);
      // Opening it shows that it is a project, and that no one else has it open.
      new Project(file, 'edit').close();
    }
    project.copyTo(file);
    return session.openProject(file, 'edit');
  },

  'project.close': (_, { session }) => session.closeProject(),

  'project.browse': (input, { session }) =>
    listFolder(path.resolve(input.path ?? makeFolder(session.folders.projects))),
};
