// `npm run bench [-- NAME…]`: sets up what is missing, then runs the benchmarks.
import { onRecentNode } from '../bin/recent-node.js';
import { installAndBuild, run } from './setup.js';

installAndBuild();
await onRecentNode(() => run(process.execPath, ['bench/run.ts', ...process.argv.slice(2)]));
