import type Database from 'better-sqlite3';
import { InputError } from '../../src-engine/input-error.ts';
import type { StudyDocument } from '../../src-engine/studies/schema.ts';
import type { StoredStudy } from '../../src-shared/api/studies.ts';
import { anyObject, readColumn } from './columns.ts';

type Row = Omit<StoredStudy, 'definition'> & { definition: string };

const SELECT = 'SELECT id, scenario_id AS scenarioId, definition FROM studies';

const fromRow = (row: Row): StoredStudy => ({
  ...row,
  definition: readColumn(row.definition, anyObject, `study ${row.id}`),
});

export class StudyStore {
  private readonly db: Database.Database;

  constructor(db: Database.Database) {
    this.db = db;
  }

  list(scenarioId: number): StoredStudy[] {
    const sql = `${SELECT} WHERE scenario_id = ? AND NOT deleted ORDER BY id`;
    return this.db.prepare<[number], Row>(sql).all(scenarioId).map(fromRow);
  }

  get(id: number): StoredStudy {
    const row = this.db.prepare<[number], Row>(`${SELECT} WHERE id = ?`).get(id);
    if (!row) throw new InputError(`The project has no study ${id}.`);
    return fromRow(row);
  }

  add(scenarioId: number, definition: StudyDocument): StoredStudy {
    const inserted = this.db
      .prepare('INSERT INTO studies (scenario_id, definition) VALUES (?, ?)')
      .run(scenarioId, JSON.stringify(definition));
    return this.get(Number(inserted.lastInsertRowid));
  }

  save(id: number, definition: StudyDocument): void {
    this.db.prepare('UPDATE studies SET definition = ? WHERE id = ?').run(JSON.stringify(definition), id);
  }

  setDeleted(id: number, deleted: boolean): void {
    this.db.prepare('UPDATE studies SET deleted = ? WHERE id = ?').run(Number(deleted), id);
  }
}
