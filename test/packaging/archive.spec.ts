import { extractAll } from '@electron/asar';
import { expect, test } from '@playwright/test';
import { build, Platform } from 'electron-builder';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { newFolder, smokeWebHost } from './smoke.ts';

test('the packed archive runs its children and its database away from the source, and holds nothing else', async () => {
  const folder = newFolder();
  const [electronDist, output, unpacked] = ['electron', 'release', 'unpacked'].map((name) => path.join(folder, name));
  mkdirSync(electronDist);
  // An empty file stands in for Electron's binary, so this needs no download.
  writeFileSync(path.join(electronDist, 'electron'), '');
  await build({ targets: Platform.LINUX.createTarget('dir'), config: { electronDist, directories: { output } } });
  const [app] = readdirSync(output).filter((name) => name.endsWith('unpacked'));
  const archive = path.join(output, app, 'resources/app.asar');
  extractAll(archive, unpacked);

  expect(readdirSync(unpacked).sort()).toEqual(['dist', 'node_modules', 'package.json', 'resources']);
  expect(
    readdirSync(path.join(unpacked, 'node_modules')).filter((name) => /^(node|node-bin.*|electron|vite)$/.test(name)),
  ).toEqual([]);
  const native = readdirSync(`${archive}.unpacked`, { recursive: true }).filter((name) => name.endsWith('.node'));
  expect(native.join()).toMatch(/better-sqlite3/);
  expect(native.join()).toMatch(/skia/);
  expect(native.join()).not.toMatch(/win32|darwin/);
  expect(readdirSync(path.join(unpacked, 'node_modules/pdfmake'))).not.toContain('build');
  await smokeWebHost(path.join(unpacked, 'dist/main/cli.js'));
  rmSync(folder, { recursive: true });
});
