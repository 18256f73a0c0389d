import type Database from 'better-sqlite3';
import { z } from 'zod';
import { InputError } from '../../src-engine/input-error.ts';
import type { StudyPoint } from '../../src-engine/studies/result.ts';
import type { Run, RunStatus, RunSummary, Settling } from '../../src-shared/api/runs.ts';
import { fingerprint, fingerprintOrNull } from '../../src-shared/fingerprint.ts';
import { APP_VERSION } from '../paths.ts';
import { anyObject, documentOutline, readColumn } from './columns.ts';

type SummaryRow = Omit<RunSummary, 'deleted'> & { deleted: number; olderDocument: string | null };
type RunRow = SummaryRow & { document: string; options: string; result: string | null; settling: string | null };
type NewRun = Pick<Run, 'scenarioId' | 'kind' | 'name' | 'document'> & { studyId?: number | null; options: unknown };

export interface Outcome {
  status: RunStatus;
  error?: string;
  elapsedSeconds: number;
  result?: unknown;
  settling: Settling;
}

const pointOutline = z.looseObject({
  index: z.int().nonnegative(),
  at: z.array(z.unknown()),
  readings: z.array(anyObject),
  warnings: z.array(z.string()),
});

const SUMMARY_COLUMNS = `id, scenario_id AS scenarioId, study_id AS studyId, kind, name, notes, deleted, status, error,
  fingerprint, app_version AS appVersion, created_epoch_ms AS createdEpochMs, elapsed_seconds AS elapsedSeconds,
  CASE WHEN app_version <> :version THEN document END AS olderDocument`;

/** A fingerprint is stored so that long lists are quick. Another version's may lack this one's defaults, so it is redone. */
function toSummary({ olderDocument, deleted, ...row }: SummaryRow): RunSummary {
  const summary = { ...row, deleted: deleted !== 0 };
  if (!olderDocument) return summary;
  const document = readColumn(olderDocument, documentOutline, `run ${row.id}`);
  return { ...summary, fingerprint: fingerprintOrNull(document) ?? row.fingerprint };
}

export class RunStore {
  private readonly db: Database.Database;

  constructor(db: Database.Database) {
    this.db = db;
  }

  add({ document, options, studyId = null, ...run }: NewRun): number {
    const inserted = this.db
      .prepare(
        `INSERT INTO runs
           (scenario_id, study_id, kind, name, status, app_version, created_epoch_ms, fingerprint, options, document)
         VALUES (:scenarioId, :studyId, :kind, :name, 'queued', :version, :now, :fingerprint, :options, :document)`,
      )
      .run({
        ...run,
        studyId,
        version: APP_VERSION,
        now: Date.now(),
        fingerprint: fingerprint(document),
        options: JSON.stringify(options),
        document: JSON.stringify(document),
      });
    return Number(inserted.lastInsertRowid);
  }

  /** Newest first: one scenario's, or those of every scenario that has not been deleted. */
  list(scenarioId?: number): RunSummary[] {
    const scope = scenarioId === undefined ? 'IN (SELECT id FROM scenarios WHERE NOT deleted)' : '= :scenarioId';
    const sql = `SELECT ${SUMMARY_COLUMNS} FROM runs WHERE scenario_id ${scope} AND NOT deleted ORDER BY id DESC`;
    return this.db.prepare<object, SummaryRow>(sql).all({ version: APP_VERSION, scenarioId }).map(toSummary);
  }

  summary(id: number): RunSummary {
    return toSummary(this.row<SummaryRow>(`SELECT ${SUMMARY_COLUMNS} FROM runs WHERE id = :id`, id));
  }

  get(id: number): Run {
    const sql = `SELECT ${SUMMARY_COLUMNS}, document, options, result, settling
      FROM runs LEFT JOIN results ON run_id = id WHERE id = :id`;
    const { document, options, result, settling, ...row } = this.row<RunRow>(sql, id);
    const what = `run ${id}`;
    return {
      ...toSummary(row),
      document: readColumn(document, documentOutline, what),
      options: readColumn(options, anyObject, what),
      result:
        row.kind === 'study' ? { points: this.points(id) } : readColumn(result ?? 'null', anyObject.nullable(), what),
      settling: readColumn(settling ?? '[]', z.array(anyObject), what),
    } as Run;
  }

  setStatus(id: number, status: RunStatus): void {
    this.db.prepare('UPDATE runs SET status = ?, error = NULL WHERE id = ?').run(status, id);
  }

  describe(id: number, name: string | undefined, notes: string | undefined): void {
    this.db
      .prepare('UPDATE runs SET name = coalesce(?, name), notes = coalesce(?, notes) WHERE id = ?')
      .run(name ?? null, notes ?? null, id);
  }

  setDeleted(ids: number[], deleted: boolean): void {
    this.db
      .prepare('UPDATE runs SET deleted = ? WHERE id IN (SELECT value FROM json_each(?))')
      .run(Number(deleted), JSON.stringify(ids));
  }

  /** A resumed run's time is added to what it had taken. A study's result is its points, which are stored already. */
  finish(id: number, { status, error, elapsedSeconds, result, settling }: Outcome): void {
    this.db.transaction(() => {
      this.db
        .prepare(
          'UPDATE runs SET status = ?, error = ?, elapsed_seconds = coalesce(elapsed_seconds, 0) + ? WHERE id = ?',
        )
        .run(status, error ?? null, elapsedSeconds, id);
      this.db
        .prepare(
          `INSERT OR REPLACE INTO results (run_id, settling, result)
           SELECT id, ?, ? FROM runs WHERE id = ? AND kind <> 'study'`,
        )
        .run(JSON.stringify(settling), JSON.stringify(result ?? null), id);
    })();
  }

  addPoint(id: number, point: StudyPoint): void {
    this.db
      .prepare('INSERT INTO points (run_id, place, point) VALUES (?, ?, ?)')
      .run(id, point.index, JSON.stringify(point));
  }

  points(id: number): StudyPoint[] {
    const statement = this.db.prepare<[number], string>('SELECT point FROM points WHERE run_id = ? ORDER BY place');
    return statement
      .pluck()
      .all(id)
      .map((point) => readColumn(point, pointOutline, `run ${id}`));
  }

  markInterrupted(): void {
    this.db.exec("UPDATE runs SET status = 'interrupted' WHERE status IN ('queued', 'running')");
  }

  private row<Row>(sql: string, id: number): Row {
    const row = this.db.prepare<object, Row>(sql).get({ version: APP_VERSION, id });
    if (!row) throw new InputError(`The project has no run ${id}.`);
    return row;
  }
}
