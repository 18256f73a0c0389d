import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { forkChild } from '../../src-main/compute/fork.ts';
import { Session } from '../../src-main/session.ts';
import { isActive } from '../../src-shared/api/runs.ts';

/** Removed when the test ends. Its name has a space and an accent, as users' folders do. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'headroom tést '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A scratch folder with these files. What is not text or bytes is written as JSON. */
export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(path.join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** Main with real compute children, closed when the test ends. */
export function testSession(folder = scratchFolder(), cores = 2) {
  const folders = { projects: folder, settings: path.join(folder, '.settings') };
  const session = new Session({ spawn: forkChild(), folders, cores });
  onTestFinished(() => session.close());
  return session;
}

function nextEvent(session, matches) {
  return new Promise((resolve) => {
    const unsubscribe = session.subscribe((event) => {
      if (!matches(event)) return;
      unsubscribe();
      resolve(event);
    });
  });
}

/** The run that next ends after `start`. */
export async function ended(session, start) {
  const event = nextEvent(session, ({ run }) => run && !isActive(run));
  await start();
  return session.call('runs.get', { id: (await event).run.id });
}

export const runToEnd = (session, request) => ended(session, () => session.call('runs.start', request));

export const VOICE_TRUNK = {
  format: 1,
  name: 'Voice trunk',
  link: { capacity: '2.6 Mb/s', buffer: '1 Mb' },
  target: { overflow: 1e-6 },
  classes: [
    { name: 'Voice', count: 100, source: { model: 'on-off', peak: '64 kb/s', meanOn: '352 ms', meanOff: '650 ms' } },
  ],
};
