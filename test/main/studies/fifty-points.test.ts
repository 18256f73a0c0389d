import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { CallContext } from '../../../src-main/handlers/context.ts';
import { gatherShards } from '../../../src-main/studies/gather-shards.ts';
import { runShard } from '../../../src-main/studies/run-shard.ts';
import { ended, scratchFolder, testSession } from '../../support/session.ts';
import { BUSY_LINK, FIFTY_POINTS, writeJson } from './support.ts';

test(
  'fifty simulated points survive SIGKILL, resume, and equal their merged shards',
  { timeout: 180_000 },
  async () => {
    const folder = scratchFolder();
    const session = testSession(folder);
    const { path: file } = await session.call('project.create', { name: 'Killed' });
    const studyFile = writeJson(folder, 'study.json', { scenario: BUSY_LINK, ...FIFTY_POINTS });
    const stored = await session.call('studies.importFile', { path: studyFile });
    session.closeProject();

    const doomed = spawn(process.execPath, [path.join(import.meta.dirname, 'doomed-session.ts'), file]);
    expect(await once(doomed, 'exit')).toEqual([null, 'SIGKILL']);

    session.openProject(file, 'edit');
    const interrupted = await session.call('runs.get', { id: 1 });
    expect(interrupted.status).toBe('interrupted');
    expect(interrupted.result.points).toHaveLength(15);

    const addPoint = vi.spyOn(session.project.runs, 'addPoint');
    const resumed = await ended(session, () => session.call('runs.resumeInterrupted'));
    expect(resumed).toMatchObject({ id: 1, status: 'done' });
    expect(addPoint).toHaveBeenCalledTimes(35);
    expect(resumed.result.points.filter(({ readings, cutShort }) => readings[0].value > 0 && !cutShort)).toHaveLength(
      50,
    );

    const shards = [1, 2, 3].map((shard) => path.join(folder, `shard-${shard}.jsonl`));
    for (const [index, out] of shards.entries()) {
      await runShard(stored, { shard: index + 1, of: 3 }, out, new CallContext(session));
    }
    expect(gatherShards(shards.toReversed()).points).toEqual(resumed.result.points);
  },
);
