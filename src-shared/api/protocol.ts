import type { Problem } from '../../src-engine/input-error.ts';
import type { ProjectInfo } from './projects.ts';
import type { RunProgress, RunSummary } from './runs.ts';

export interface Request {
  /** Chosen by the caller; names the call in its progress events and when it is cancelled. */
  id: string;
  name: string;
  input?: unknown;
}

/** Failures cross process boundaries as data, since IPC keeps only an error's message. */
export type Failure =
  { kind: 'input'; message: string; problems: Problem[] } | { kind: 'cancelled' | 'internal'; message: string };

export type Reply = { output: unknown } | { failure: Failure };

/** What main tells every window without being asked. */
export type AppEvent =
  | { type: 'project'; project: ProjectInfo | null }
  | { type: 'traces' }
  | { type: 'run'; run: RunSummary }
  | { type: 'run-progress'; runId: number; progress: RunProgress }
  | { type: 'call-progress'; callId: string; fraction: number; message?: string };
