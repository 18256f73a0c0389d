// The entry point of every compute process.
import { Worker } from 'node:worker_threads';
import { serveJobs } from './serve-jobs.ts';
import { tasks } from './tasks.ts';

// A child that is deep in a computation can't notice that its parent has died, so a thread watches for it.
const WATCH_PARENT = `
  const parent = ${process.ppid};
  setInterval(() => {
    try {
      if (process.ppid !== parent) throw new Error('orphaned');
      process.kill(parent, 0);
    } catch {
      process.kill(process.pid, 'SIGKILL');
    }
  }, 500);`;

new Worker(WATCH_PARENT, { eval: true }).unref();
serveJobs(tasks);
