import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** better-sqlite3 crashes on anything older. */
const OLDEST_NODE = 22;

/** The binary of the optional `node` package, if its install script has run. */
function packagedNode() {
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => path.join(folder, 'bin', name)).find(existsSync);
  } catch {
    return undefined;
  }
}

/** Calls `main`, or on an old Node runs this same script again on the packaged one. */
export async function onRecentNode(main) {
  if (Number.parseInt(process.versions.node) >= OLDEST_NODE) return main();
  const node = packagedNode();
  if (!node) {
    console.error(`headroom: needs Node ${OLDEST_NODE} or later, or an install without --ignore-scripts.`);
    process.exit(1);
  }
  // The channel closes if this launcher is killed outright, which tells the real process to end too.
  const child = spawn(node, process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, HEADROOM_LAUNCHED: '1' },
  });

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (process.env.HEADROOM_LAUNCHED && process.channel) {
  delete process.env.HEADROOM_LAUNCHED;
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel.unref();
}
