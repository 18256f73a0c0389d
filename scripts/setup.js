// What `npm start`, `npm test` and `npm run bench` do first, with nothing installed but Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const BUILD_INPUTS = ['src-engine', 'src-shared', 'src-main', 'src-renderer', 'scripts', 'package-lock.json'];

/** Runs a program in the project's root, and exits as it does if it fails. */
export function run(program, args, env = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/** npm puts the packaged Node first on the path of the scripts that it runs. */
export function npm(args, env) {
  const script = process.env.npm_execpath;
  if (!script) throw new Error('Run this through npm: npm start, npm test or npm run bench.');
  run(process.env.npm_node_execpath ?? process.execPath, [script, ...args], env);
}

/** Does `work` unless it was last done with the same inputs. */
function unlessCurrent(stampFile, inputs, work) {
  const file = path.join(ROOT, stampFile);
  const stamp = createHash('sha256').update(inputs).digest('hex');
  if (existsSync(file) && readFileSync(file, 'utf8') === stamp) return;
  work();
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, stamp);
}

function describeFiles(entry) {
  const stats = statSync(entry);
  if (!stats.isDirectory()) return `${entry} ${stats.size} ${stats.mtimeMs}\n`;
  return readdirSync(entry)
    .map((name) => describeFiles(path.join(entry, name)))
    .join('');
}

function isInstalled() {
  const read = (file) => JSON.parse(readFileSync(path.join(ROOT, file), 'utf8')).packages;
  if (!existsSync(path.join(ROOT, 'node_modules/.package-lock.json'))) return false;
  const installed = read('node_modules/.package-lock.json');
  return Object.entries(read('package-lock.json')).every(
    ([name, wanted]) =>
      name === '' ||
      (installed[name] ? installed[name].version === wanted.version : wanted.optional || wanted.devOptional),
  );
}

export function installAndBuild() {
  if (!isInstalled()) {
    console.error('Installing dependencies…');
    npm(['ci', '--include=dev', '--include=optional', '--prefer-offline', '--no-audit', '--loglevel=error'], {
      HEADROOM_SKIP_PREPARE: '1',
    });
  }
  const sources = BUILD_INPUTS.map((entry) => describeFiles(path.join(ROOT, entry))).join('');
  unlessCurrent('dist/.sources', sources, () => npm(['run', '--silent', 'build']));
}
