import type { Series } from '../../src-engine/statistics/series.ts';
import type { Failure } from '../../src-shared/api/protocol.ts';

export interface Job {
  name: string;
  input: unknown;
  /** Series that the child doesn't hold yet, and those it may forget. */
  load: [id: string, series: Series][];
  drop: string[];
}

export type ChildMessage =
  | { type: 'progress'; fraction: number; message?: string }
  | { type: 'output'; output: unknown }
  | { type: 'failure'; failure: Failure };

/** A compute process as the pool sees it: Node's `fork`, or Electron's `utilityProcess`. */
export interface ChildProcess {
  send(job: Job): void;
  kill(): void;
}

interface ChildListeners {
  message(message: ChildMessage): void;
  /** With how it ended: an exit code or a signal. */
  exit(how: string): void;
}

export type Spawn = (listeners: ChildListeners) => ChildProcess;
