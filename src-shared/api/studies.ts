import type { StudyResult } from '../../src-engine/studies/result.ts';
import type { StudyDocument } from '../../src-engine/studies/schema.ts';
import type { RunSummary } from './runs.ts';

/** A study of one scenario, kept as typed, even while it is invalid. */
export interface StoredStudy {
  id: number;
  scenarioId: number;
  definition: StudyDocument;
}

export interface StudyApi {
  'studies.list'(input: { scenarioId: number }): StoredStudy[];
  'studies.add'(input: Pick<StoredStudy, 'scenarioId' | 'definition'>): StoredStudy;
  'studies.save'(input: Pick<StoredStudy, 'id' | 'definition'>): void;
  'studies.setDeleted'(input: { id: number; deleted: boolean }): void;
  'studies.start'(input: { id: number }): RunSummary;
  /** Reads a study's file, and adds it with its scenario and their traces. */
  'studies.importFile'(input: { path: string }): StoredStudy & { warnings: string[] };
  /** Writes a new folder for a cluster. A `folder` that is not a full path is put beside the project. */
  'studies.export'(input: { id: number; folder: string; shards: number | string }): { path: string };
}

export interface StudyRuns {
  study: { options: StudyDocument; result: StudyResult };
}
