import type Database from 'better-sqlite3';
import { InputError } from '../../src-engine/input-error.ts';
import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import { validate } from '../../src-engine/scenario/validate.ts';
import type { StoredScenario } from '../../src-shared/api/scenarios.ts';
import { documentOutline, readColumn } from './columns.ts';

interface Row {
  id: number;
  document: string;
}

const fromRow = ({ id, document }: Row): StoredScenario => ({
  id,
  document: readColumn(document, documentOutline, `scenario ${id}`),
});

/** One damaged scenario must not hide the others. It is listed as empty, so that it can be deleted; `get` refuses it. */
function fromRowOrEmpty(row: Row): StoredScenario {
  try {
    return fromRow(row);
  } catch {
    return { id: row.id, document: {} as ScenarioDocument };
  }
}

/** What couldn't be read back is never written. */
function toColumn(document: ScenarioDocument): string {
  validate(documentOutline, document);
  return JSON.stringify(document);
}

const missing = (id: number) => new InputError(`The project has no scenario ${id}.`);

export class ScenarioStore {
  private readonly db: Database.Database;

  constructor(db: Database.Database) {
    this.db = db;
  }

  list(): StoredScenario[] {
    return this.db
      .prepare<[], Row>('SELECT id, document FROM scenarios WHERE NOT deleted ORDER BY id')
      .all()
      .map(fromRowOrEmpty);
  }

  get(id: number): StoredScenario {
    const row = this.db.prepare<[number], Row>('SELECT id, document FROM scenarios WHERE id = ?').get(id);
    if (!row) throw missing(id);
    return fromRow(row);
  }

  add(document: ScenarioDocument): StoredScenario {
    const inserted = this.db.prepare('INSERT INTO scenarios (document) VALUES (?)').run(toColumn(document));
    return { id: Number(inserted.lastInsertRowid), document };
  }

  save({ id, document }: StoredScenario): void {
    const { changes } = this.db.prepare('UPDATE scenarios SET document = ? WHERE id = ?').run(toColumn(document), id);
    if (changes === 0) throw missing(id);
  }

  setDeleted(id: number, deleted: boolean): void {
    this.db.prepare('UPDATE scenarios SET deleted = ? WHERE id = ?').run(Number(deleted), id);
  }
}
