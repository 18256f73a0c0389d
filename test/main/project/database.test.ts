import Database from 'better-sqlite3';
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { openDatabase } from '../../../src-main/project/database.ts';
import { MIGRATIONS } from '../../../src-main/project/migrations.ts';
import { Project } from '../../../src-main/project/project.ts';
import { scratchFolder, testSession, VOICE_TRUNK } from '../../support/session.ts';

function savedProject() {
  const file = path.join(scratchFolder(), 'link.headroom');
  const project = new Project(file, 'create');
  project.scenarios.add(VOICE_TRUNK);
  project.traces.add('probe', { slotSeconds: 0.5, bits: Float64Array.of(1, 2, 6) }, ['a warning']);
  project.close();
  return file;
}

const alter = (file, sql) => new Database(file).exec(sql).close();

/** Opens the project in another process, after `prelude`, and returns what it was told. */
function openElsewhere(file, prelude = '') {
  const script = `
    import { Project } from '${new URL('../../../src-main/project/project.ts', import.meta.url)}';
    new Project(':memory:', 'create');
    ${prelude}
    try { new Project(process.argv[1], 'edit').close(); } catch (error) { console.log(error.message); }`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', script, file], { encoding: 'utf8' });
}

test('a closed project is one file, which opens whole anywhere', () => {
  const file = savedProject();
  expect(readdirSync(path.dirname(file))).toEqual(['link.headroom']);
  const copy = path.join(scratchFolder(), 'mailed.headroom');
  copyFileSync(file, copy);
  const project = new Project(copy, 'edit');
  const [trace] = project.traces.list();
  expect(project.scenarios.list()).toEqual([{ id: 1, document: VOICE_TRUNK }]);
  expect(trace).toMatchObject({ name: 'probe', meanBps: 6, warnings: ['a warning'] });
  expect([...project.traces.series(trace.seriesId).bits]).toEqual([1, 2, 6]);
  project.close();
});

describe('a file that is refused is left untouched', () => {
  test.each([
    ['some other file', (file) => writeFileSync(file, 'time,bits\n'.repeat(100)), /not a Headroom project/],
    ['an empty file', (file) => truncateSync(file, 0), /not a Headroom project/],
    ["another program's database", (file) => alter(file, 'PRAGMA application_id = 7'), /not a Headroom project/],
    ['a newer version', (file) => alter(file, 'PRAGMA user_version = 99'), /newer Headroom/],
    ['half a project', (file) => truncateSync(file, statSync(file).size / 2), /cut off/],
    ['a project short of one byte', (file) => truncateSync(file, statSync(file).size - 1), /cut off/],
    [
      'a trigger',
      (file) => alter(file, 'CREATE TRIGGER t AFTER UPDATE ON runs BEGIN DELETE FROM runs; END'),
      /trigger/,
    ],
  ])('%s', (_, spoil, message) => {
    const file = savedProject();
    spoil(file);
    const before = readFileSync(file);
    expect(() => new Project(file, 'edit')).toThrow(message);
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(readdirSync(path.dirname(file))).toEqual(['link.headroom']);
  });

  test('a project that is open elsewhere', () => {
    const file = savedProject();
    const project = new Project(file, 'edit');
    expect(openElsewhere(file)).toMatch(/open in another window or program/);
    project.close();
    expect(openElsewhere(file)).toBe('');
  });

  test('a read-only file', () => {
    const file = savedProject();
    const before = readFileSync(file);
    chmodSync(file, 0o444);
    chmodSync(path.dirname(file), 0o777);
    // Permissions don't bind the superuser.
    expect(openElsewhere(file, 'if (process.getuid?.() === 0) process.setuid(65534);')).toMatch(/read-only/);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

test('a write that finds no room fails the one edit, in words, and keeps the rest', async () => {
  const file = savedProject();
  const session = testSession();
  await session.call('project.open', { path: file });
  // SQLite's own quota works on every system. full-disk.test.ts fills a real file system, where it may mount one.
  session.project.db.pragma('max_page_count = 1');
  const long = { ...VOICE_TRUNK, notes: 'x'.repeat(100_000) };
  await expect(session.call('scenarios.save', { id: 1, document: long })).rejects.toThrow(/disk is full/);
  expect(await session.call('scenarios.list')).toEqual([{ id: 1, document: VOICE_TRUNK }]);
  expect(session.project.db.pragma('integrity_check', { simple: true })).toBe('ok');
});

describe('migration', () => {
  const next = [...MIGRATIONS, 'ALTER TABLE scenarios ADD COLUMN colour TEXT'];
  const versionOf = (file) => {
    const db = new Database(file, { readonly: true });
    const version = db.pragma('user_version', { simple: true });
    db.close();
    return version;
  };

  test('keeps a backup at the old version', () => {
    const file = savedProject();
    openDatabase(file, 'edit', next).close();
    expect(versionOf(file)).toBe(next.length);
    expect(versionOf(`${file}.v${MIGRATIONS.length}.backup`)).toBe(MIGRATIONS.length);
  });

  test('that fails part-way changes nothing', () => {
    const file = savedProject();
    expect(() => openDatabase(file, 'edit', [...MIGRATIONS, 'DELETE FROM scenarios; NONSENSE'])).toThrow();
    const project = new Project(file, 'edit');
    expect(project.scenarios.list()).toHaveLength(1);
    project.close();
  });

  test('for reading happens in memory', () => {
    const file = savedProject();
    const db = openDatabase(file, 'read', next);
    expect(db.prepare('SELECT colour FROM scenarios').all()).toEqual([{ colour: null }]);
    db.close();
    expect(versionOf(file)).toBe(MIGRATIONS.length);
  });
});
