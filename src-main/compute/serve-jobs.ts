import type { Series } from '../../src-engine/statistics/series.ts';
import { noSeries, type TaskContext, type TaskMap } from '../../src-engine/tasks.ts';
import { toFailure } from '../../src-shared/failure.ts';
import type { ChildMessage, Job } from './messages.ts';

const PROGRESS_INTERVAL_MS = 100;

/** Makes this process a compute child: it runs each job that its parent sends, and answers. */
export function serveJobs(tasks: TaskMap): void {
  const port: Electron.ParentPort | undefined = process.parentPort;
  const send = (message: ChildMessage) => (port ? port.postMessage(message) : process.send?.(message));
  const held = new Map<string, Series>();

  async function run({ name, input, load, drop }: Job): Promise<void> {
    for (const id of drop) held.delete(id);
    for (const [id, series] of load) held.set(id, series);
    let reportedMs = performance.now();
    const context: TaskContext = {
      series: (id) => held.get(id) ?? noSeries(id),
      progress(fraction, message) {
        if (performance.now() - reportedMs < PROGRESS_INTERVAL_MS) return;
        reportedMs = performance.now();
        send({ type: 'progress', fraction, message });
      },
    };
    try {
      send({ type: 'output', output: await tasks[name](input as never, context) });
    } catch (error) {
      send({ type: 'failure', failure: toFailure(error) });
    }
  }

  // In Electron's utility process an unhandled rejection only warns, which would leave the job hanging.
  process.on('unhandledRejection', (error) => {
    console.error(error);
    process.exit(1);
  });
  // The channel has closed: the parent is gone, and there is no one to tell.
  process.on('error', () => process.exit(1));
  if (port) port.on('message', ({ data }) => run(data));
  else process.on('message', run);
}
