import Database from 'better-sqlite3';
import { accessSync, constants, existsSync, rmSync, statSync } from 'node:fs';
import { InputError } from '../../src-engine/input-error.ts';
import { DAMAGED, explainFileError } from '../file-errors.ts';
import { replaceFileSync } from '../replace-file.ts';
import { MIGRATIONS } from './migrations.ts';

/** "Hdrm". */
const APPLICATION_ID = 0x4864726d;
export const IN_MEMORY = ':memory:';

export type OpenMode = 'create' | 'edit' | 'read';

function numberPragma(db: Database.Database, name: string): number {
  return Number(db.pragma(name, { simple: true }));
}

/** Its tables and indexes, less those that SQLite keeps for itself. */
function layoutOf(db: Database.Database): string {
  const sql = "SELECT sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_*' ORDER BY name";
  return db
    .prepare(sql)
    .pluck()
    .all()
    .join(';')
    .replace(/--.*|\s/g, '');
}

function layoutAfter(migrations: string[]): string {
  const db = new Database(IN_MEMORY);
  try {
    migrate(db, migrations);
    return layoutOf(db);
  } finally {
    db.close();
  }
}

function refuseUnlessProject(db: Database.Database, file: string, migrations: string[]): void {
  if (numberPragma(db, 'application_id') !== APPLICATION_ID) throw new InputError(`${file} is not a Headroom project.`);
  const version = numberPragma(db, 'user_version');
  if (version > migrations.length) throw new InputError(`${file} is from a newer Headroom: update to open it.`);
  // SQLite notices whole pages that are missing, but takes a last page that is cut short as padded with zeros.
  if (version < 1 || statSync(file).size < numberPragma(db, 'page_count') * numberPragma(db, 'page_size')) {
    throw new InputError(`${file} ${DAMAGED}.`);
  }
  const runnable = "SELECT 1 FROM sqlite_schema WHERE type IN ('trigger', 'view') OR rootpage = 0";
  if (db.prepare(runnable).get()) {
    throw new InputError(`${file} holds SQL triggers or views, which Headroom never writes, so it won't be opened.`);
  }
  if (layoutOf(db) !== layoutAfter(migrations.slice(0, version))) {
    throw new InputError(`${file} has had its tables changed by another program: use a backup.`);
  }
}

export function copyDatabase(db: Database.Database, file: string): void {
  replaceFileSync(file, (partial) => db.prepare('VACUUM INTO ?').run(partial));
}

function backUp(db: Database.Database, file: string, version: number): void {
  let backup = `${file}.v${version}.backup`;
  for (let copy = 2; existsSync(backup); copy++) backup = `${file}.v${version}.${copy}.backup`;
  copyDatabase(db, backup);
}

function migrate(db: Database.Database, migrations: string[]): void {
  for (let version = numberPragma(db, 'user_version'); version < migrations.length; version++) {
    db.transaction(() => {
      db.exec(migrations[version]);
      db.pragma(`application_id = ${APPLICATION_ID}`);
      db.pragma(`user_version = ${version + 1}`);
    })();
  }
}

function configure(db: Database.Database): Database.Database {
  db.pragma('trusted_schema = OFF');
  db.pragma('cell_size_check = ON');
  db.pragma('foreign_keys = ON');
  db.pragma('synchronous = FULL');
  return db;
}

/**
 * Opens a project's file, at the current format. A file that is refused is left untouched, and one that
 * can't be made is not left half made.
 */
export function openDatabase(file: string, mode: OpenMode, migrations = MIGRATIONS): Database.Database {
  const isNew = mode === 'create' && !existsSync(file);
  let db: Database.Database | undefined;
  try {
    if (mode !== 'create') accessSync(file, constants.R_OK);
    db = configure(new Database(file, { readonly: mode === 'read', fileMustExist: mode !== 'create', timeout: 0 }));
    if (mode !== 'create') refuseUnlessProject(db, file, migrations);
    const version = numberPragma(db, 'user_version');
    const outdated = mode !== 'create' && version < migrations.length;
    if (mode === 'read' && outdated) {
      const image = db.serialize();
      db.close();
      db = configure(new Database(image));
    } else if (mode !== 'read') {
      // The lock is held until the project closes, which keeps a second Headroom out. The rollback journal, unlike a
      // write-ahead log, leaves every committed edit in the one file.
      db.pragma('locking_mode = EXCLUSIVE');
      db.exec(`BEGIN EXCLUSIVE; PRAGMA user_version = ${version}; ROLLBACK`);
      if (outdated) backUp(db, file, version);
    }
    migrate(db, migrations);
    return db;
  } catch (error) {
    db?.close();
    if (db && isNew) rmSync(file, { force: true });
    throw explainFileError(error, file);
  }
}
