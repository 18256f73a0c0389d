import type { ScenarioDocument } from '../../src-engine/scenario/schema.ts';
import type { Estimate, SimulationProgress } from '../../src-engine/simulation/result.ts';
import type { RunKind, RunOptions, RunResult } from './index.ts';

/** `refused`: its input proved faulty once under way. `interrupted`: Headroom quit or crashed before it ended. */
export type RunStatus = 'queued' | 'running' | 'done' | 'cancelled' | 'failed' | 'refused' | 'interrupted';

export interface RunSummary {
  id: number;
  scenarioId: number;
  /** The saved study that it is a run of. */
  studyId: number | null;
  kind: RunKind;
  name: string;
  notes: string;
  deleted: boolean;
  status: RunStatus;
  /** Why it failed or was refused. */
  error: string | null;
  /** Of the frozen scenario: see `fingerprint`. */
  fingerprint: string;
  appVersion: string;
  createdEpochMs: number;
  elapsedSeconds: number | null;
}

export const runLabel = ({ id, name }: RunSummary) => `#${id} ${name}`;

export const isActive = ({ status }: RunSummary) => status === 'queued' || status === 'running';

export const isResumable = ({ kind, status }: RunSummary) =>
  kind === 'study' && ['interrupted', 'cancelled', 'failed', 'refused'].includes(status);

/** The estimate as it stood after so many seconds by the clock. */
export type Settling = ({ seconds: number } & Estimate)[];

/** A run with its frozen scenario. One that was cancelled keeps its last partial result. */
export type Run<Kind extends RunKind = RunKind> = {
  [K in Kind]: RunSummary & {
    kind: K;
    document: ScenarioDocument;
    options: RunOptions<K>;
    result: RunResult<K> | null;
    settling: Settling;
  };
}[Kind];

export interface RunProgress extends SimulationProgress<unknown> {
  elapsedSeconds: number;
  settling: Settling;
}

export type RunRequest = { [K in RunKind]: { scenarioId: number; kind: K; options: RunOptions<K> } }[RunKind];

export interface RunApi {
  /** Freezes the scenario as it is stored, and queues the run. */
  'runs.start'(input: RunRequest): RunSummary;
  'runs.cancel'(input: { id: number }): void;
  /** A new run with this one's frozen scenario, options and seed. */
  'runs.repeat'(input: { id: number }): RunSummary;
  /** Queues a study that stopped early again, for the points that it lacks. */
  'runs.resume'(input: { id: number }): RunSummary;
  /** Resumes every study that a quit or a crash stopped. */
  'runs.resumeInterrupted'(): RunSummary[];
  'runs.describe'(input: { id: number; name?: string; notes?: string }): void;
  /** Hides runs, cancelling any that are under way, or brings them back. */
  'runs.setDeleted'(input: { ids: number[]; deleted: boolean }): void;
  /** Newest first: one scenario's, or the whole project's. */
  'runs.list'(input: { scenarioId?: number }): RunSummary[];
  'runs.get'(input: { id: number }): Run;
}
