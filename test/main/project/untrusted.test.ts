import Database from 'better-sqlite3';
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../../../src-main/project/project.ts';
import { scratchFolder, testSession, VOICE_TRUNK } from '../../support/session.ts';

const traceSource = (file) => ({ model: 'trace', file });
const scenarioOf = (file) => ({ ...VOICE_TRUNK, classes: [{ source: traceSource(file) }] });
const STUDY = { vary: [{ field: 'link.buffer', values: [1e3, 1e4] }] };

/** Opens a project with one of everything, after `sql` has changed it. */
async function openAltered(sql, folder = scratchFolder()) {
  const file = path.join(folder, 'mailed.headroom');
  const project = new Project(file, 'create');
  project.traces.add('probe', { slotSeconds: 0.5, bits: Float64Array.of(1, 2, 6) }, []);
  const { id: scenarioId, document } = project.scenarios.add(scenarioOf('probe'));
  project.studies.add(scenarioId, STUDY);
  const run = { scenarioId, name: 'Run', document };
  project.runs.add({ ...run, kind: 'analysis', options: {} });
  project.runs.finish(1, { status: 'done', elapsedSeconds: 1, settling: [] });
  project.runs.add({ ...run, kind: 'study', options: STUDY });
  project.runs.addPoint(2, { index: 0, at: [1e3], readings: [], warnings: [] });
  project.close();
  new Database(file).exec(sql).close();
  const session = testSession(folder, 1);
  await session.call('project.open', { path: file });
  return session;
}

/** Reads every table, and exports all that can be. */
async function useEverything(session) {
  const beside = (name) => path.join(session.folders.projects, name);
  await session.call('scenarios.list');
  await session.call('studies.list', { scenarioId: 1 });
  for (const { seriesId } of await session.call('traces.list')) session.project.traces.series(seriesId);
  for (const { id } of await session.call('runs.list', {})) await session.call('runs.get', { id });
  await session.call('studies.export', { id: 1, folder: 'cluster', shards: 1 });
  await session.call('export.report', { path: beside('r.csv'), format: 'csv', scenarios: [{ id: 1, runIds: [1] }] });
}

const refusal = (message) => ({ name: 'InputError', message: expect.stringMatching(message) });
const details = (value) => `UPDATE series SET details = '${JSON.stringify(value)}'`;
const bits = (...values) =>
  `UPDATE series SET bits = x'${Buffer.from(Float64Array.from(values).buffer).toString('hex')}'`;

test('the project is sound until it is altered', async () => {
  await expect(openAltered('ANALYZE').then(useEverything)).resolves.toBeUndefined();
});

test.each([
  ['scenarios', 'document', 'scenario 1'],
  ['studies', 'definition', 'study 1'],
  ['traces', 'warnings', 'trace probe'],
  ['series', 'details', 'trace probe'],
  ['runs', 'document', 'run 2'],
  ['runs', 'options', 'run 2'],
  ['results', 'result', 'run 1'],
  ['results', 'settling', 'run 1'],
  ['points', 'point', 'run 2'],
])('%s.%s that is not JSON, has the wrong shape or is bottomless is named', async (table, column, name) => {
  for (const text of ['{not JSON', '[7]', `{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}`]) {
    const use = openAltered(`UPDATE ${table} SET ${column} = '${text}'`).then(useEverything);
    await expect(use).rejects.toMatchObject(refusal(`${name} is damaged`));
  }
});

test.each([
  ['a missing table', 'DROP TABLE points', /tables changed/],
  ['a missing column', 'ALTER TABLE runs DROP COLUMN notes', /tables changed/],
  ['a missing series', 'DELETE FROM series', /data is missing/],
  ['a NaN', bits(1, NaN), /probe is damaged/],
  ['a negative amount', bits(1, -1), /probe is damaged/],
  ['an empty series', bits(), /probe is damaged/],
  ['a slot of no length', details({ slotSeconds: 0 }), /probe is damaged/],
  ['a gap past the end', details({ slotSeconds: 1, gaps: [{ index: 9, slots: 1 }] }), /probe is damaged/],
  ['a gap that would fill the disk', details({ slotSeconds: 1, gaps: [{ index: 1, slots: 1e15 }] }), /limit of/],
  ['a result with the wrong fields', `UPDATE results SET result = '{"methods":7}'`, /Run 1 can't be shown/],
])('%s is refused', async (_, sql, message) => {
  await expect(openAltered(sql).then(useEverything)).rejects.toMatchObject(refusal(message));
});

test('a path in a scenario or a study is never read', async () => {
  const folder = scratchFolder();
  const file = path.join(folder, 'private.csv');
  writeFileSync(file, 'time,bits\n0,1\n1,2\n2,3\n');
  const session = await openAltered('', folder);
  const vary = [{ field: 'classes[0].source', values: [traceSource(file)] }];
  for (const [definition, message] of [
    [{ vary }, /the scenario itself does not use/],
    [{ ...STUDY, scenario: file }, /^scenario/],
  ]) {
    await session.call('studies.save', { id: 1, definition });
    await expect(session.call('studies.start', { id: 1 })).rejects.toMatchObject(refusal(message));
  }
  await session.call('scenarios.save', { id: 1, document: scenarioOf(file) });
  for (const [name, input] of [
    ['runs.start', { scenarioId: 1, kind: 'analysis', options: {} }],
    ['export.scenario', { id: 1, path: path.join(folder, 'out.json') }],
  ]) {
    await expect(session.call(name, input)).rejects.toMatchObject(refusal(/not a trace in this project/));
  }
});

test('a trace named like a path is exported inside the chosen folder', async () => {
  const folder = scratchFolder();
  const document = JSON.stringify(scenarioOf('../out'));
  const sql = `UPDATE traces SET name = '../out'; UPDATE scenarios SET document = '${document}'`;
  await (await openAltered(sql, folder)).call('studies.export', { id: 1, folder: 'cluster', shards: 1 });
  expect(readdirSync(path.join(folder, 'cluster'))).toContain('trace-1.csv');
  expect(readdirSync(folder).filter((name) => name.startsWith('out'))).toEqual([]);
});
