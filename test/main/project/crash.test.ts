import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { killRepeatedly } from '../../support/kill-main.ts';
import { isAlive } from '../../support/processes.ts';
import { serve } from '../../support/serve.ts';
import { scratchFolder, VOICE_TRUNK } from '../../support/session.ts';

test('main killed amid edits, imports and runs loses nothing that it acknowledged', async () => {
  const document = { ...VOICE_TRUNK, target: { overflow: 0.01 } };
  const { acknowledged, lost } = await killRepeatedly(scratchFolder(), document, 10);
  expect(lost).toEqual([]);
  for (const kind of ['edit', 'imported', 'done']) expect(acknowledged.some((fact) => fact[kind])).toBe(true);
});

const PATIENT = { timeout: 60_000 };

function childrenOf(parent) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  return rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .flatMap(([pid, ppid]) => (ppid === parent ? [pid] : []));
}

async function busyServer() {
  const server = await serve(scratchFolder());
  onTestFinished(() => server.stop());
  await server.call('project.create', { name: 'Busy' });
  await server.call('scenarios.add', { document: VOICE_TRUNK });
  await server.call('runs.start', { scenarioId: 1, kind: 'simulation', options: { method: 'plain', maxTime: '1 h' } });
  // The first child is the one that answers as the user types.
  await expect.poll(() => childrenOf(server.pid).length, PATIENT).toBeGreaterThan(1);
  return server;
}

test.runIf(process.platform !== 'win32')('no child outlives a main that is killed, however busy', async () => {
  const server = await busyServer();
  const children = childrenOf(server.pid);
  await server.stop('SIGKILL');
  await expect.poll(() => children.filter(isAlive), PATIENT).toEqual([]);
});

test.runIf(process.platform !== 'win32')('children that are killed fail their run, and no other', async () => {
  const { call, pid } = await busyServer();
  const newest = async () => (await call('runs.list', {}))[0];
  // A child that is between two tasks is just replaced, so it may take another round.
  async function killChildren() {
    const children = childrenOf(pid);
    for (const child of children) process.kill(child, 'SIGKILL');
    await expect.poll(() => childrenOf(pid).filter((child) => children.includes(child)), PATIENT).toEqual([]);
  }
  while ((await newest()).status === 'running') await killChildren();
  expect(await newest()).toMatchObject({ status: 'failed', error: expect.stringMatching(/died .* killed/) });
  await call('runs.start', { scenarioId: 1, kind: 'analysis', options: {} });
  await expect.poll(newest, PATIENT).toMatchObject({ id: 2, status: 'done' });
});
