// Run by the release workflow on what electron-builder has just left in release/.
import { _electron, expect, test } from '@playwright/test';
import { globSync } from 'node:fs';
import { newFolder, smoke } from './smoke.ts';

const EXECUTABLES = {
  linux: 'release/linux*-unpacked/headroom',
  win32: 'release/win*-unpacked/Headroom.exe',
  darwin: 'release/mac*/Headroom.app/Contents/MacOS/Headroom',
};

test('the packaged app starts, analyses in a child, saves, reopens and exports', async () => {
  const [executablePath] = globSync(EXECUTABLES[process.platform]);
  expect(executablePath).toBeDefined();
  const home = newFolder();
  await smoke(home, async () => {
    const app = await _electron.launch({ executablePath, env: { ...process.env, HEADROOM_HOME: home } });
    const window = await app.firstWindow();
    await expect(window.getByRole('heading', { name: 'Start here' })).toBeVisible({ timeout: 60_000 });
    return {
      send: (request) => window.evaluate((sent) => globalThis.headroom.call(sent), request),
      quit: () => app.close(),
    };
  });
});
