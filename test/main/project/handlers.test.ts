import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, testSession, VOICE_TRUNK } from '../../support/session.ts';

test("a new project never takes another's file, whatever it is called", async () => {
  const folder = scratchFolder();
  const session = testSession(folder);
  const first = await session.call('project.create', { name: '../A: link?' });
  const second = await session.call('project.create', { name: '../A: link?' });
  expect([first.path, second.path]).toEqual(
    ['A link', 'A link 2'].map((name) => path.join(folder, `${name}.headroom`)),
  );
  expect((await session.call('app.state')).recent).toEqual([second, first]);
});

test('the open project stays open when another is refused', async () => {
  const session = testSession();
  const project = await session.call('project.create', { name: 'Kept' });
  await expect(session.call('project.open', { path: `${project.path}.missing` })).rejects.toThrow(/doesn't exist/);
  expect((await session.call('app.state')).project).toEqual(project);
});

test('Save as goes on in the copy, and replaces nothing but a project, by leave', async () => {
  const folder = scratchFolder();
  const session = testSession(folder);
  const original = await session.call('project.create', { name: 'Original' });
  await session.call('scenarios.add', { document: VOICE_TRUNK });
  const copy = await session.call('project.saveAs', { path: path.join(folder, 'Copy'), replace: false });
  await session.call('scenarios.add', { document: VOICE_TRUNK });
  expect(copy.path).toBe(path.join(folder, 'Copy.headroom'));
  await expect(session.call('project.saveAs', { path: original.path, replace: false })).rejects.toThrow(/exists/);

  const other = path.join(folder, 'notes.headroom');
  writeFileSync(other, 'Not a project. '.repeat(50));
  await expect(session.call('project.saveAs', { path: other, replace: true })).rejects.toThrow(/not a Headroom/);
  expect(readFileSync(other, 'utf8')).toMatch(/^Not a project/);

  await session.call('project.open', { path: original.path });
  expect(await session.call('scenarios.list')).toHaveLength(1);
});

test("a user's text stays text, and a deleted scenario comes back", async () => {
  const session = testSession();
  await session.call('project.create', { name: 'Text' });
  const document = { ...VOICE_TRUNK, name: "'); DROP TABLE scenarios; --" };
  const { id } = await session.call('scenarios.add', { document });
  await session.call('scenarios.setDeleted', { id, deleted: true });
  expect(await session.call('scenarios.list')).toEqual([]);
  await session.call('scenarios.setDeleted', { id, deleted: false });
  expect(await session.call('scenarios.list')).toEqual([{ id, document }]);
});

test("a project's scenario can't make Headroom read a file", async () => {
  const folder = scratchFolder();
  const file = path.join(folder, 'private.txt');
  writeFileSync(file, '1\n2\n3\n');
  const session = testSession(folder);
  await session.call('project.create', { name: 'Foreign' });
  const document = { ...VOICE_TRUNK, classes: [{ source: { model: 'trace', file, slot: 1, unit: 'B' } }] };
  const { id } = await session.call('scenarios.add', { document });
  const refusal = /source.file: is not a trace in this project/;
  await expect(session.call('analysis.answer', { document })).rejects.toThrow(refusal);
  await expect(session.call('runs.start', { scenarioId: id, kind: 'simulation', options: {} })).rejects.toThrow(
    refusal,
  );
});

test('every example opens, and its link scenarios get a recommendation', async () => {
  const session = testSession();
  await session.call('project.create', { name: 'Examples' });
  for (const { id } of await session.call('examples.list')) await session.call('examples.add', { id });
  const links = (await session.call('scenarios.list')).filter(({ document }) => 'link' in document);
  expect(links.length).toBeGreaterThanOrEqual(3);
  for (const { document } of links) {
    expect((await session.call('analysis.answer', { document })).recommendation).toMatch(/b\/s|simulate/);
  }
});
