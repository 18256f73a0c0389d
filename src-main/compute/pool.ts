import { Cancelled } from '../../src-shared/failure.ts';
import type { Spawn } from './messages.ts';
import { Worker, type Patience, type Work } from './worker.ts';

const PATIENCE: Patience = { graceMs: 700, silenceMs: 300_000 };

interface Waiting {
  work: Work;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** Warm children that take tasks first come, first served. Each starts when it is first needed. */
export class Pool {
  private readonly workers: Worker[];
  private readonly idle: Worker[];
  private readonly queue: Waiting[] = [];
  private closed = false;

  constructor(spawn: Spawn, size: number, patience = PATIENCE) {
    this.workers = Array.from({ length: size }, () => new Worker(spawn, patience));
    this.idle = [...this.workers];
  }

  get size(): number {
    return this.workers.length;
  }

  warmUp(): void {
    for (const worker of this.workers) worker.start();
  }

  /** Rejects with Cancelled as soon as the work's signal is aborted. */
  run(work: Work): Promise<unknown> {
    if (this.closed || work.signal.aborted) return Promise.reject(new Cancelled());
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const cancel = () => reject(new Cancelled());
    work.signal.addEventListener('abort', cancel);
    this.queue.push({ work, resolve, reject });
    this.dispatch();
    return promise.finally(() => work.signal.removeEventListener('abort', cancel));
  }

  close(): void {
    this.closed = true;
    for (const waiting of this.queue.splice(0)) waiting.reject(new Cancelled());
    for (const worker of this.workers) worker.stop();
  }

  private dispatch(): void {
    while (this.queue[0]?.work.signal.aborted) this.queue.shift();
    if (this.queue.length === 0) return;
    // The child used last is the warmest.
    const worker = this.idle.pop();
    if (!worker) return;
    const [{ work, resolve, reject }] = this.queue.splice(0, 1);
    worker
      .run(work)
      .finally(() => {
        this.idle.push(worker);
        this.dispatch();
      })
      .then(resolve, reject);
  }
}
