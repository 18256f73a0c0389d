import { expect, test } from 'vitest';
import { ended, scratchFolder, testSession } from '../../support/session.ts';
import { BUSY_LINK, writeJson } from './support.ts';

const STUDY = { name: 'Buffers', vary: [{ field: 'link.buffer', values: [1, 2, 3] }], methods: ['exact'] };

test('a run is cancelled, resumed, renamed, deleted, restored and repeated', async () => {
  const folder = scratchFolder();
  const session = testSession(folder, 1);
  await session.call('project.create', { name: 'Runs' });
  writeJson(folder, 'busy.json', BUSY_LINK);
  const study = await session.call('studies.importFile', {
    path: writeJson(folder, 's.json', { scenario: 'busy.json', ...STUDY }),
  });
  const { id } = await session.call('studies.start', { id: study.id });
  await session.call('runs.cancel', { id });
  expect(await session.call('runs.resumeInterrupted')).toEqual([]);

  const { scenarioId } = study;
  await session.call('scenarios.save', { id: scenarioId, document: { ...BUSY_LINK, target: { loss: 0.5 } } });
  const done = await ended(session, () => session.call('runs.resume', { id }));
  expect(done).toMatchObject({ status: 'done', name: 'Buffers', document: BUSY_LINK });
  expect(done.result.points).toHaveLength(3);
  await expect(session.call('runs.resume', { id })).rejects.toThrow('stopped early');

  await session.call('runs.describe', { id, name: "'; DROP TABLE runs; --", notes: 'kept' });
  await expect(session.call('runs.describe', { id, name: ' ' })).rejects.toThrow("can't be empty");
  await session.call('runs.setDeleted', { ids: [id], deleted: true });
  expect(await session.call('runs.list', {})).toEqual([]);
  await session.call('runs.setDeleted', { ids: [id], deleted: false });
  expect(await session.call('runs.list', { scenarioId })).toMatchObject([
    { name: "'; DROP TABLE runs; --", notes: 'kept' },
  ]);

  const again = await ended(session, () => session.call('runs.repeat', { id }));
  expect(again).toMatchObject({ id: id + 1, fingerprint: done.fingerprint, result: done.result });
});

test("a fault in a study's scenario is named, and adds nothing", async () => {
  const folder = scratchFolder();
  const session = testSession(folder, 1);
  await session.call('project.create', { name: 'Faults' });
  const load = (json) =>
    session.call('studies.importFile', { path: writeJson(folder, 's.json', { ...STUDY, ...json }) });
  await expect(load({ scenario: { ...BUSY_LINK, link: { buffer: 1 } } })).rejects.toThrow(
    'scenario.link.capacity: is missing',
  );
  await expect(load({ scenario: 'absent.json' })).rejects.toThrow(/^scenario: absent.json was not found.*A browser/);
  await expect(load({ scenario: BUSY_LINK, class: 'Video' })).rejects.toThrow('no class is called "Video"');
  expect(await session.call('scenarios.list')).toEqual([]);
});
