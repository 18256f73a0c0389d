import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { APP_VERSION } from '../../src-main/paths.ts';
import { scratchFolder, testSession } from '../support/session.ts';
import { brokenPromises, contentsOf, runCommands } from './contract.ts';

const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));

test('this version has been recorded', () => expect(RELEASES).toContain(APP_VERSION));

test('a field that goes or changes its type is a break, and one that is added is not', () => {
  const promised = { a: 1, b: [{ c: 'x' }], d: null };
  expect(brokenPromises(promised, { a: 2, b: [{ c: 'y', e: 1 }], d: 5, f: 0 })).toEqual([]);
  expect(brokenPromises(promised, { a: '1', b: [{}] })).toEqual(['.a', '.b[0].c', '.d']);
});

describe.each(RELEASES)('release %s', (release) => {
  const file = (name) => path.join(import.meta.dirname, release, name);

  test('its commands still run, and give the same fields', async () => {
    const promised = JSON.parse(readFileSync(file('commands.json'), 'utf8'));
    expect(brokenPromises(promised, await runCommands(scratchFolder(), Object.keys(promised)))).toEqual([]);
  });

  test('its project opens whole, and every run in it can be reported', async () => {
    const folder = scratchFolder();
    const [project, report] = ['old.headroom', 'old.html'].map((name) => path.join(folder, name));
    copyFileSync(file('project.headroom'), project);
    const session = testSession(folder);
    await session.call('project.open', { path: project });
    const saved = JSON.parse(gunzipSync(readFileSync(file('project.json.gz'))));
    expect(await contentsOf(session)).toMatchObject(saved);

    const runIdsOf = (id) => saved.runs.filter(({ scenarioId }) => scenarioId === id).map((run) => run.id);
    const scenarios = saved.scenarios.map(({ id }) => ({ id, runIds: runIdsOf(id) }));
    await session.call('export.report', { path: report, format: 'html', paper: 'a4', title: release, scenarios });
    for (const { id, name } of saved.runs) expect(readFileSync(report, 'utf8')).toContain(`#${id} ${name}`);
  });
});
