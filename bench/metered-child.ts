// A compute child that can also say how much memory it has used.
import { serveJobs } from '../src-main/compute/serve-jobs.ts';
import { tasks } from '../src-main/compute/tasks.ts';
import { peakKilobytes } from './peak-memory.ts';

serveJobs({ ...tasks, peakMegabytes: () => (peakKilobytes() * 1024) / 1e6 });
