import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { forkChild } from '../../src-main/compute/fork.ts';
import { Session } from '../../src-main/session.ts';

/** Removed when the test ends. Its name has a space and an accent, as users' folders do. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'headroom tést '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Main with real compute children, closed when the test ends. */
export function testSession(folder = scratchFolder(), cores = 2) {
  const folders = { projects: folder, settings: path.join(folder, '.settings') };
  const session = new Session({ spawn: forkChild(), folders, cores });
  onTestFinished(() => session.close());
  return session;
}

/** The next event that `matches`. */
export function nextEvent(session, matches) {
  return new Promise((resolve) => {
    const unsubscribe = session.subscribe((event) => {
      if (!matches(event)) return;
      unsubscribe();
      resolve(event);
    });
  });
}

/** Starts a run, and returns it once it has ended. */
export async function runToEnd(session, request) {
  const ended = nextEvent(session, ({ run }) => run && !['queued', 'running'].includes(run.status));
  const { id } = await session.call('runs.start', request);
  await ended;
  return session.call('runs.get', { id });
}

export const VOICE_TRUNK = {
  format: 1,
  name: 'Voice trunk',
  link: { capacity: '2.6 Mb/s', buffer: '1 Mb' },
  target: { overflow: 1e-6 },
  classes: [
    { name: 'Voice', count: 100, source: { model: 'on-off', peak: '64 kb/s', meanOn: '352 ms', meanOff: '650 ms' } },
  ],
};
