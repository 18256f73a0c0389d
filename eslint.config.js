import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const PLATFORM = ['node:*', 'electron', 'better-sqlite3'];

/** Imports point one way: renderer → shared → engine, and main → shared → engine. */
function layer(folder, forbiddenLayers, forbiddenPackages = []) {
  const group = [...forbiddenLayers.map((name) => `**/${name}/**`), ...forbiddenPackages];
  const message = `${folder} may not depend on this: see docs/architecture.md.`;
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] } };
}

export default defineConfig(
  { ignores: ['dist', 'release', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'] } },
  { files: ['**/*.js', 'test/**', 'bench/**'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src-engine/**'],
    rules: {
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Pass a Random in.' }],
    },
  },
  layer('src-engine', ['src-shared', 'src-main', 'src-renderer'], [...PLATFORM, 'svelte', 'chart.js']),
  layer('src-shared', ['src-main', 'src-renderer'], [...PLATFORM, 'svelte']),
  layer('src-main', ['src-renderer'], ['svelte']),
  layer('src-renderer', ['src-main'], PLATFORM),
);
