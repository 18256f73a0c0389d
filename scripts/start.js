// `npm start`: Electron's window where it can open, and otherwise the browser host.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { onRecentNode } from '../bin/recent-node.js';
import { installAndBuild, ROOT } from './setup.js';

const DOWNLOAD_LIMIT_MS = 300_000;

/** Electron's package fetches its binary when first asked for it. */
function findElectron() {
  const options = { cwd: ROOT, encoding: 'utf8', timeout: DOWNLOAD_LIMIT_MS };
  const { status, stdout } = spawnSync(process.execPath, ['--print', 'require("electron")'], options);
  return status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
}

/** Returns once the window has closed, or at once with the reason that it can't open. */
function runDesktop(args) {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'There is no display';
  if (args.some((arg) => /^--(port|no-open)/.test(arg))) return 'A browser option was given';
  console.error('Starting Electron; the first time, this downloads it…');
  const electron = findElectron();
  if (!electron) return "Electron's binary is not installed and couldn't be fetched";
  return spawnSync(electron, [ROOT, ...args], { stdio: 'inherit' }).status === 0 ? undefined : "Electron couldn't run";
}

installAndBuild();
await onRecentNode(async () => {
  // npm runs scripts in the project's root, but a project's path is relative to where the user stands.
  process.chdir(process.env.INIT_CWD ?? '.');
  const args = process.argv.slice(2);
  const obstacle = runDesktop(args);
  if (!obstacle) return;
  console.error(`${obstacle}, so Headroom opens in the browser instead.`);
  process.argv = [process.execPath, path.join(ROOT, 'bin/headroom.js'), 'serve', ...args];
  await import('../dist/main/cli.js');
});
