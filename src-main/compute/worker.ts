import type { Series } from '../../src-engine/statistics/series.ts';
import type { ProgressListener } from '../../src-engine/tasks.ts';
import { Cancelled, fromFailure } from '../../src-shared/failure.ts';
import type { ChildMessage, ChildProcess, Job, Spawn } from './messages.ts';

export interface Work {
  name: string;
  input: unknown;
  seriesIds: string[];
  loadSeries(id: string): Series;
  signal: AbortSignal;
  onProgress?: ProgressListener;
}

export interface Patience {
  /** A cancelled task may run this much longer, since a warm child is worth more than a short wait. */
  graceMs: number;
  /** A task that neither ends nor reports progress for this long is taken to have hung. */
  silenceMs: number;
}

/** Series stay in a child between tasks, up to this much beyond what the task at hand needs. */
const SPARE_SERIES_BYTES = 100e6;

/** One compute child, which does one task at a time and is replaced when it dies. */
export class Worker {
  private readonly spawn: Spawn;
  private readonly patience: Patience;
  private child?: ChildProcess;
  private listener?: (message: ChildMessage | Error) => void;
  /** The bytes of each series that the child holds, oldest first. */
  private readonly held = new Map<string, number>();

  constructor(spawn: Spawn, patience: Patience) {
    this.spawn = spawn;
    this.patience = patience;
  }

  start(): ChildProcess {
    if (this.child) return this.child;
    const child: ChildProcess = this.spawn({
      message: (message) => this.child === child && this.listener?.(message),
      exit: (how) =>
        this.child === child &&
        this.stop(new Error(`The compute process died (${how}): it was killed, or ran out of memory.`)),
    });
    return (this.child = child);
  }

  /** Kills the child, and fails its task with `reason`. */
  stop(reason: Error = new Cancelled()): void {
    const child = this.child;
    this.child = undefined;
    this.held.clear();
    child?.kill();
    this.listener?.(reason);
  }

  /** Settles once the child is free again, even after a cancel. */
  async run(work: Work): Promise<unknown> {
    const { graceMs, silenceMs } = this.patience;
    const child = this.start();
    const job = this.jobFor(work);
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const hung = `The compute process gave no sign of life for ${silenceMs / 1000} s, and was stopped.`;
    const watchdog = setTimeout(() => this.stop(new Error(hung)), silenceMs);
    let grace: NodeJS.Timeout | undefined;
    const startGrace = () => (grace = setTimeout(() => this.stop(), graceMs));
    work.signal.addEventListener('abort', startGrace);
    this.listener = (message) => {
      if (message instanceof Error) reject(message);
      else if (message.type === 'output') resolve(message.output);
      else if (message.type === 'failure') reject(fromFailure(message.failure));
      else {
        watchdog.refresh();
        if (!work.signal.aborted) work.onProgress?.(message.fraction, message.message);
      }
    };
    try {
      child.send(job);
      return await promise;
    } finally {
      this.listener = undefined;
      work.signal.removeEventListener('abort', startGrace);
      clearTimeout(watchdog);
      clearTimeout(grace);
    }
  }

  private jobFor({ name, input, seriesIds, loadSeries }: Work): Job {
    const load: Job['load'] = seriesIds.filter((id) => !this.held.has(id)).map((id) => [id, loadSeries(id)]);
    for (const [id, series] of load) this.held.set(id, series.bits.byteLength);
    const drop: string[] = [];
    let spareBytes = 0;
    for (const [id, bytes] of [...this.held].reverse()) {
      if (!seriesIds.includes(id) && (spareBytes += bytes) > SPARE_SERIES_BYTES) drop.push(id);
    }
    for (const id of drop) this.held.delete(id);
    return { name, input, load, drop };
  }
}
