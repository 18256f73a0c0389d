import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { newFolder, smokeWebHost } from './smoke.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The user's own Node, which may be too old for Headroom, not the packaged one that runs this test. */
const SYSTEM_NODE = process.env.npm_node_execpath;
const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cafile))/i.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
};
const node = (cwd, ...args) => execFileSync(SYSTEM_NODE, args, { cwd, env: userEnv, encoding: 'utf8' });
const npm = (cwd, ...args) => node(cwd, process.env.npm_execpath, '--loglevel=error', ...args);

const SOURCES = {
  'a tarball': (folder) => [`./${npm(ROOT, 'pack', '--pack-destination', folder).trim().split('\n').at(-1)}`],
  'a git URL': () => [
    '--install-links',
    `git+${pathToFileURL(ROOT)}#${execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT }).toString().trim()}`,
  ],
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, headroom analyses, reports and serves`, async () => {
    const folder = newFolder();
    npm(folder, 'install', '--global', '--prefix', folder, ...source(folder));
    const installed = path.join(npm(folder, 'root', '--global', '--prefix', folder).trim(), 'headroom');
    const command = path.join(installed, 'bin/headroom.js');
    const scenario = path.join(installed, 'resources/examples/voice-trunk/scenario.json');
    expect(node(folder, command, 'analyze', scenario)).toMatch(/^2\.52 Mb\/s/);
    node(folder, command, 'report', scenario, '--no-simulate', '--out', 'débit.pdf');
    expect(existsSync(path.join(folder, 'débit.pdf'))).toBe(true);
    await smokeWebHost(command);
    rmSync(folder, { recursive: true });
  });
}
