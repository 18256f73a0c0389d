import type Database from 'better-sqlite3';
import { InputError } from '../../src-engine/input-error.ts';
import type { Run, RunStatus, RunSummary, Settling } from '../../src-shared/api/runs.ts';
import { fingerprint } from '../../src-shared/fingerprint.ts';
import { APP_VERSION } from '../paths.ts';

type SummaryRow = Omit<RunSummary, 'fingerprint'> & { document: string };
type RunRow = SummaryRow & { options: string; result: string | null; settling: string | null };

export interface Outcome {
  status: RunStatus;
  error?: string;
  elapsedSeconds: number;
  result?: unknown;
  settling: Settling;
}

const SUMMARY_COLUMNS = `id, scenario_id AS scenarioId, kind, name, notes, status, error, app_version AS appVersion,
  created_epoch_ms AS createdEpochMs, elapsed_seconds AS elapsedSeconds, document`;

function toSummary({ document, ...row }: SummaryRow): RunSummary {
  return { ...row, fingerprint: fingerprint(JSON.parse(document)) };
}

export class RunStore {
  private readonly db: Database.Database;

  constructor(db: Database.Database) {
    this.db = db;
  }

  add(run: Pick<Run, 'scenarioId' | 'kind' | 'name' | 'document'> & { options: unknown }): number {
    const { scenarioId, kind, name, document, options } = run;
    const inserted = this.db
      .prepare(
        `INSERT INTO runs (scenario_id, kind, name, status, app_version, created_epoch_ms, options, document)
         VALUES (?, ?, ?, 'queued', ?, ?, ?, ?)`,
      )
      .run(scenarioId, kind, name, APP_VERSION, Date.now(), JSON.stringify(options), JSON.stringify(document));
    return Number(inserted.lastInsertRowid);
  }

  list(scenarioId: number): RunSummary[] {
    const sql = `SELECT ${SUMMARY_COLUMNS} FROM runs WHERE scenario_id = ? AND NOT deleted ORDER BY id DESC`;
    return this.db.prepare<[number], SummaryRow>(sql).all(scenarioId).map(toSummary);
  }

  summary(id: number): RunSummary {
    return toSummary(this.row<SummaryRow>(`SELECT ${SUMMARY_COLUMNS} FROM runs WHERE id = ?`, id));
  }

  get(id: number): Run {
    const sql = `SELECT ${SUMMARY_COLUMNS}, options, result, settling FROM runs LEFT JOIN results ON run_id = id WHERE id = ?`;
    const { options, result, settling, ...row } = this.row<RunRow>(sql, id);
    return {
      ...toSummary(row),
      document: JSON.parse(row.document),
      options: JSON.parse(options),
      result: JSON.parse(result ?? 'null'),
      settling: JSON.parse(settling ?? '[]'),
    };
  }

  setStatus(id: number, status: RunStatus): void {
    this.db.prepare('UPDATE runs SET status = ? WHERE id = ?').run(status, id);
  }

  finish(id: number, { status, error, elapsedSeconds, result, settling }: Outcome): void {
    this.db.transaction(() => {
      this.db
        .prepare('UPDATE runs SET status = ?, error = ?, elapsed_seconds = ? WHERE id = ?')
        .run(status, error ?? null, elapsedSeconds, id);
      this.db
        .prepare('INSERT OR REPLACE INTO results (run_id, settling, result) VALUES (?, ?, ?)')
        .run(id, JSON.stringify(settling), JSON.stringify(result ?? null));
    })();
  }

  markInterrupted(): void {
    this.db.exec("UPDATE runs SET status = 'interrupted' WHERE status IN ('queued', 'running')");
  }

  private row<Row>(sql: string, id: number): Row {
    const row = this.db.prepare<[number], Row>(sql).get(id);
    if (!row) throw new InputError(`The project has no run ${id}.`);
    return row;
  }
}
