import { InputError } from '../../../src-engine/input-error.ts';
import { serveJobs } from '../../../src-main/compute/serve-jobs.ts';

serveJobs({
  pid: () => process.pid,
  sum: ({ seriesId }, { series }) => series(seriesId).bits.reduce((total, bits) => total + bits, 0),
  refuse() {
    throw new InputError('must be above 0', 'link.capacity');
  },
  die: () => process.kill(process.pid, 'SIGKILL'),
  hang() {
    for (;;);
  },
  spin(_, { progress }) {
    for (;;) progress(0.5, String(process.pid));
  },
  hog() {
    for (const kept = []; ;) kept.push(new Array(1e5).fill(0.5));
  },
});
