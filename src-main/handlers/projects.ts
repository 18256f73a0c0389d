import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import type { ProjectApi } from '../../src-shared/api/projects.ts';
import { safeFileName } from '../../src-shared/file-name.ts';
import { APP_VERSION } from '../paths.ts';
import { freePath, listFolder, makeFolder } from '../project/folders.ts';
import { Project, PROJECT_EXTENSION, projectInfo } from '../project/project.ts';
import type { Handlers } from './context.ts';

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
    const pending = session.runs.pending();
    const copy = session.openProject(file, 'edit');
    session.runs.adopt(pending);
    return copy;
  },

  'project.close': (_, { session }) => session.closeProject(),

  'project.browse': (input, { session }) =>
    listFolder(path.resolve(input.path ?? makeFolder(session.folders.projects))),
};
