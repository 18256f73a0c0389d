import envPaths from 'env-paths';
import os from 'node:os';
import path from 'node:path';

export interface UserFolders {
  /** Where new projects go until they are saved elsewhere. */
  projects: string;
  settings: string;
}

/** HEADROOM_HOME puts both under one folder, for portable installs and tests. */
export function userFolders(documents = path.join(os.homedir(), 'Documents')): UserFolders {
  const home = process.env.HEADROOM_HOME;
  if (home) return { projects: path.resolve(home), settings: path.resolve(home, '.settings') };
  return { projects: path.join(documents, 'Headroom'), settings: envPaths('headroom', { suffix: '' }).config };
}
