// `npm test`: sets up what is missing, then runs every check.
import { onRecentNode } from '../bin/recent-node.js';
import { ensureBrowser } from './browser.js';
import { installAndBuild, npm } from './setup.js';

installAndBuild();
await onRecentNode(() => {
  ensureBrowser();
  for (const check of ['lint', 'types', 'unit', 'journeys']) npm(['run', check]);
});
