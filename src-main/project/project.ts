import type Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { ProjectInfo } from '../../src-shared/api/projects.ts';
import { explainFileError } from '../file-errors.ts';
import { openDatabase, type OpenMode } from './database.ts';
import { RunStore } from './run-store.ts';
import { ScenarioStore } from './scenario-store.ts';
import { TraceStore } from './trace-store.ts';

export const PROJECT_EXTENSION = '.headroom';

export function projectInfo(file: string): ProjectInfo {
  return { name: path.basename(file, PROJECT_EXTENSION), path: file };
}

/** One open `.headroom` file. Every change is on disk by the time its method returns. */
export class Project {
  readonly info: ProjectInfo;
  readonly scenarios: ScenarioStore;
  readonly traces: TraceStore;
  readonly runs: RunStore;
  private readonly db: Database.Database;

  constructor(file: string, mode: OpenMode) {
    this.info = projectInfo(file);
    this.db = openDatabase(file, mode);
    this.scenarios = new ScenarioStore(this.db);
    this.traces = new TraceStore(this.db);
    this.runs = new RunStore(this.db);
    try {
      if (mode === 'edit') this.runs.markInterrupted();
    } catch (error) {
      this.close();
      throw explainFileError(error, file);
    }
  }

  /** Writes beside `file` first, so that a failed copy leaves an earlier file whole. */
  copyTo(file: string): void {
    const partial = `${file}.${randomUUID()}.partial`;
    try {
      this.db.prepare('VACUUM INTO ?').run(partial);
      renameSync(partial, file);
    } catch (error) {
      rmSync(partial, { force: true });
      throw explainFileError(error, file);
    }
  }

  close(): void {
    this.db.close();
  }
}
