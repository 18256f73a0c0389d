import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { IN_MEMORY } from '../../../src-main/project/database.ts';
import { scratchFolder, testSession, VOICE_TRUNK } from '../../support/session.ts';

function setUp() {
  const folder = scratchFolder();
  const write = (name, text) => {
    writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  };
  const source = { model: 'trace', file: 'traces/film.txt', slot: '1 s', unit: 'B' };
  const scenario = { format: 1, link: { capacity: 1e6, buffer: 1e4 }, target: { loss: 1e-3 }, classes: [{ source }] };
  const session = testSession(folder, 1);
  const file = write('scenario.json', JSON.stringify(scenario));
  return { folder, write, session, importScenario: () => session.call('scenarios.importFile', { path: file }) };
}

test('a trace that is not beside its scenario is asked for, then taken from the project', async () => {
  const { folder, write, session, importScenario } = setUp();
  await session.call('project.create', { name: 'Films' });
  const { message } = await importScenario().catch((error) => error);
  expect(message).toMatch(/classes\[0\]\.source\.file: traces\/film\.txt was not found: import that trace first/);
  expect(message).not.toContain(folder);

  const options = { slot: '40 ms', unit: 'B' };
  await session.call('traces.import', { path: write('film.txt', '5\n3\n8\n4\n'), options });
  const { document, warnings } = await importScenario();
  expect(document.classes[0].source).toEqual({ model: 'trace', file: 'film.txt' });
  expect(warnings).toEqual([expect.stringMatching(/was not found.*40 ms.*not applied/)]);
  expect(await session.call('traces.list')).toHaveLength(1);
});

test('with no project on disk, the missing path is named in full', async () => {
  const { folder, session, importScenario } = setUp();
  session.openProject(IN_MEMORY, 'create');
  await expect(importScenario()).rejects.toThrow(`${path.join(folder, 'traces', 'film.txt')} doesn't exist`);
});

test('a guess at the code page is told', async () => {
  const { write, session } = setUp();
  session.openProject(IN_MEMORY, 'create');
  const load = (encoding) => {
    const bytes = Buffer.from(JSON.stringify({ ...VOICE_TRUNK, name: 'Zürich' }), encoding);
    return session.call('scenarios.importFile', { path: write('link.json', bytes) });
  };
  expect((await load('utf8')).warnings).toEqual([]);
  expect(await load('latin1')).toMatchObject({
    document: { name: 'Zürich' },
    warnings: [expect.stringMatching(/^link\.json is not in UTF-8/)],
  });
});
