import { appendFileSync, copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CallContext } from '../../../src-main/handlers/context.ts';
import { gatherShards } from '../../../src-main/studies/gather-shards.ts';
import { runShard } from '../../../src-main/studies/run-shard.ts';
import { storeGathered } from '../../../src-main/studies/store-gathered.ts';
import { ended, scratchFolder, testSession } from '../../support/session.ts';
import { BUSY_LINK, writeJson } from './support.ts';

const BUFFERS = { vary: [{ field: 'link.buffer', from: '1 kb', to: '6 kb', points: 6 }], methods: ['exact'] };

async function setUp() {
  const folder = scratchFolder();
  const session = testSession(folder, 1);
  await session.call('project.create', { name: 'Home' });
  const load = (json) => session.call('studies.importFile', { path: writeJson(folder, 'study.json', json) });
  async function shard(stored, index, of, name) {
    await runShard(stored, { shard: index, of }, path.join(folder, name), new CallContext(session));
    return path.join(folder, name);
  }
  return { folder, session, load, shard };
}

test('a missing, repeated, foreign, unfinished or damaged shard is named', async () => {
  const { folder, load, shard } = await setUp();
  const own = await load({ scenario: BUSY_LINK, ...BUFFERS });
  const [a, b, c] = [await shard(own, 1, 3, 'a'), await shard(own, 2, 3, 'b'), await shard(own, 3, 3, 'c')];
  const whole = gatherShards([a, b, c]).points;
  expect(whole.map(({ at }) => at[0])).toEqual([1000, 2000, 3000, 4000, 5000, 6000]);

  expect(() => gatherShards([a, c])).toThrow('Shard 2/3 is missing');
  const copy = path.join(folder, 'copy');
  copyFileSync(b, copy);
  expect(() => gatherShards([a, b, c, copy])).toThrow(`Shard 2/3 is repeated, in ${b} and ${copy}`);

  const reseeded = await shard(await load({ scenario: BUSY_LINK, ...BUFFERS, simulation: { seed: 2 } }), 3, 3, 'd');
  expect(() => gatherShards([reseeded, a, b])).toThrow(`${reseeded} is foreign: it has another seed`);
  const other = await load({ scenario: { ...BUSY_LINK, target: { loss: 0.01 } }, ...BUFFERS });
  const foreign = await shard(other, 3, 3, 'e');
  expect(() => gatherShards([a, b, foreign])).toThrow(/foreign: it has another scenario.*\nShard 3\/3 is missing/);
  await expect(shard(other, 1, 3, 'a')).rejects.toThrow('holds points of another scenario');
  await expect(shard(own, 1, 3, 'study.json')).rejects.toThrow('is not a shard');

  // As a kill in the middle of a write leaves it.
  truncateSync(b, readFileSync(b).length - 20);
  expect(() => gatherShards([a, b, c])).toThrow(`${b} is unfinished, with 1 of its 2 points`);
  await shard(own, 2, 3, 'b');
  expect(gatherShards([a, b, c]).points).toEqual(whole);

  // As an editor on Windows saves it: a byte-order mark, blank lines, and no line end after the last.
  writeFileSync(a, `\ufeff${readFileSync(a, 'utf8').trim().replaceAll('\n', '\r\n\r\n')}`);
  expect(gatherShards([a, b, c]).points).toEqual(whole);

  appendFileSync(c, '{"index":0}\n');
  expect(() => gatherShards([a, b, c])).toThrow(`${c} is damaged at line 4`);
});

test('an exported trace study gives the same numbers, and merges back into its own project', async () => {
  const { folder, session, load, shard } = await setUp();
  // Thirds have no short decimal form, and the times skip five slots.
  const rows = Array.from({ length: 400 }, (_, i) => `${(i + (i < 200 ? 0 : 5)) * 0.04},${100 + ((i * i) % 97) / 3}`);
  writeFileSync(path.join(folder, 'synthetic.csv'), `time,bytes\n${rows.join('\n')}`);
  const classes = [{ source: { model: 'trace', file: 'synthetic.csv' } }];
  const scenario = { link: { capacity: '23.3 kb/s', buffer: 0 }, target: { loss: 1e-3 }, classes };
  const vary = [{ field: 'link.buffer', values: [0, 20, 50] }];
  const stored = await load({ scenario, vary, plot: ['loss', 'capacity'] });
  const atHome = await ended(session, () => session.call('studies.start', { id: stored.id }));
  expect(atHome.result.points[1].readings.find(({ method }) => method === 'exact').value).toBeGreaterThan(0);

  const request = { id: stored.id, folder: 'for cluster', shards: 2 };
  const { path: exported } = await session.call('studies.export', request);
  expect(readdirSync(exported).sort()).toEqual(['README.txt', 'parallel.sh', 'slurm.sh', 'study.json', 'trace-1.csv']);
  await expect(session.call('studies.export', request)).rejects.toThrow('already exists');

  const home = session.projectInfo.path;
  await session.call('project.create', { name: 'Cluster' });
  const away = await session.call('studies.importFile', { path: path.join(exported, 'study.json') });
  const gathered = gatherShards([await shard(away, 1, 2, '1'), await shard(away, 2, 2, '2')]);
  expect(gathered.points).toEqual(atHome.result.points);

  session.openProject(home, 'edit');
  const merged = session.project.runs.get(storeGathered(gathered, session.project));
  expect(merged).toMatchObject({
    status: 'done',
    scenarioId: stored.scenarioId,
    studyId: stored.id,
    result: atHome.result,
  });
  expect(session.project.traces.list()).toHaveLength(1);

  await session.call('project.create', { name: 'Empty' });
  const id = storeGathered(gathered, session.project);
  expect((await ended(session, () => session.call('runs.repeat', { id }))).result).toEqual(atHome.result);
});
