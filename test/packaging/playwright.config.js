import { defineConfig } from '@playwright/test';

export default defineConfig({
  workers: 1,
  timeout: 900_000,
  reporter: 'list',
  outputDir: '../../test-results',
  projects: [
    { name: 'packages', testMatch: '*.spec.ts' },
    { name: 'desktop', testMatch: '*.release.ts' },
  ],
});
