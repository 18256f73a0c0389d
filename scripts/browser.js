import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const require = createRequire(import.meta.url);

export function findBrowser() {
  if (process.env.HEADROOM_BROWSER) return process.env.HEADROOM_BROWSER;
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    NAMES.map((name) => path.join(folder, name)),
  );
  return [...onPath, ...USUAL_PLACES].find(existsSync) ?? [playwrightBrowser()].find(existsSync);
}

function playwrightBrowser() {
  return require('@playwright/test').chromium.executablePath();
}

const succeeds = (program, ...args) => spawnSync(program, args, { stdio: 'inherit' }).status === 0;

/** Finds a Chromium or installs one. The journeys are never skipped. */
export function ensureBrowser() {
  if (findBrowser()) return;
  console.error('Installing Chromium for the browser tests…');
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version') && succeeds('apt-get', 'update', '-qq')) {
    succeeds('apt-get', 'install', '-qq', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
  }
  if (!findBrowser()) succeeds(process.execPath, require.resolve('@playwright/test/cli'), 'install', 'chromium');
  if (findBrowser()) return;
  console.error('No Chromium could be found or installed. Install Chrome or Chromium, or set HEADROOM_BROWSER to one.');
  process.exit(1);
}
