// Starts a project's first study, and is killed outright as soon as 15 of its points are stored.
import path from 'node:path';
import { forkChild } from '../../../src-main/compute/fork.ts';
import { Session } from '../../../src-main/session.ts';

const [file] = process.argv.slice(2);
const folder = path.dirname(file);
const session = new Session({ spawn: forkChild(), folders: { projects: folder, settings: folder }, cores: 2 });
const { runs } = (session.openProject(file, 'edit'), session.project);
const addPoint = runs.addPoint.bind(runs);
runs.addPoint = (id, point) => {
  addPoint(id, point);
  if (runs.points(id).length === 15) process.kill(process.pid, 'SIGKILL');
};
await session.call('studies.start', { id: 1 });
