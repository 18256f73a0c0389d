import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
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

function childrenOf(parent) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  return rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .flatMap(([pid, ppid]) => (ppid === parent ? [pid] : []));
}

test.runIf(process.platform !== 'win32')('no child outlives a main that is killed, however busy', async () => {
  const server = await serve(scratchFolder());
  const { call } = server;
  await call('project.create', { name: 'Busy' });
  await call('scenarios.add', { document: VOICE_TRUNK });
  await call('runs.start', { scenarioId: 1, kind: 'simulation', options: { method: 'plain', maxTime: '1 h' } });
  await expect.poll(() => childrenOf(server.pid).length, { timeout: 60_000 }).toBeGreaterThan(1);
  const children = childrenOf(server.pid);
  await server.stop('SIGKILL');
  await expect.poll(() => children.filter(isAlive), { timeout: 60_000 }).toEqual([]);
});
