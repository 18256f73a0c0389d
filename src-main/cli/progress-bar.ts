import { SingleBar } from 'cli-progress';
import type { ProgressListener } from '../../src-engine/tasks.ts';

const STEPS = 1000;

/** Shows `work`'s progress on stderr, if that is a terminal and there is any to show. */
export async function withProgressBar<T>(work: (progress: ProgressListener) => Promise<T>): Promise<T> {
  const bar = new SingleBar({ format: '{bar} {percentage}% {message}', clearOnComplete: true, barsize: 30 });
  try {
    return await work((fraction, message = '') => {
      if (!bar.isActive) bar.start(STEPS, 0, { message });
      bar.update(Math.round(fraction * STEPS), { message });
    });
  } finally {
    bar.stop();
  }
}
