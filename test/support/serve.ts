import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { HEADROOM } from './cli.ts';

/** Starts the built `headroom serve` with its own home folder. */
export async function serve(home, args = [], command = HEADROOM) {
  const child = spawn(process.execPath, [command, 'serve', '--no-open', ...args], {
    env: { ...process.env, HEADROOM_HOME: home },
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'exit');
  const failed = exited.then(() => Promise.reject(new Error(`headroom serve ended: ${stderr}`)));
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), failed]);
  return {
    url,
    pid: child.pid,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
