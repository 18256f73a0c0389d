import type Database from 'better-sqlite3';
import path from 'node:path';
import type { ProjectInfo } from '../../src-shared/api/projects.ts';
import { explainFileError } from '../file-errors.ts';
import { copyDatabase, openDatabase, type OpenMode } from './database.ts';
import { RunStore } from './run-store.ts';
import { ScenarioStore } from './scenario-store.ts';
import { StudyStore } from './study-store.ts';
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
  readonly studies: StudyStore;
  readonly runs: RunStore;
  private readonly db: Database.Database;

  constructor(file: string, mode: OpenMode) {
    this.info = projectInfo(file);
    this.db = openDatabase(file, mode);
    this.scenarios = new ScenarioStore(this.db);
    this.traces = new TraceStore(this.db);
    this.studies = new StudyStore(this.db);
    this.runs = new RunStore(this.db);
    try {
      if (mode === 'edit') this.runs.markInterrupted();
    } catch (error) {
      this.close();
      throw explainFileError(error, file);
    }
  }

  /** All of `change` is kept, or none of it. */
  atomically<T>(change: () => T): T {
    return this.db.transaction(change)();
  }

  copyTo(file: string): void {
    copyDatabase(this.db, file);
  }

  close(): void {
    this.db.close();
  }
}
