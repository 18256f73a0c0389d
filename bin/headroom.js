#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { onRecentNode } from './recent-node.js';

const main = new URL('../dist/main/cli.js', import.meta.url);

await onRecentNode(async () => {
  if (existsSync(main)) return import(main);
  console.error('headroom: not built yet. Run "npm run build" in its folder.');
  process.exitCode = 1;
});
