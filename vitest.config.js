import path from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    maxWorkers: '100%',
    setupFiles: ['test/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The tests start hundreds of processes on the same code.
    env: { NODE_COMPILE_CACHE: path.join(import.meta.dirname, '.cache/node') },
    projects: [
      { extends: true, test: { name: 'hosts', include: ['test/{main,docs,releases}/**/*.test.ts'] } },
      // The engine keeps no state, so its files can share a process.
      { extends: true, test: { name: 'engine', include: ['test/{engine,shared}/**/*.test.ts'], isolate: false } },
    ],
  },
});
