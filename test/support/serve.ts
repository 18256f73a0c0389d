import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { HEADROOM } from './cli.ts';

/** Starts the built `headroom serve` with its own home folder. `launcher` is a command that ends by running it. */
export async function serve(home, args = [], command = HEADROOM, launcher = []) {
  const [program, ...rest] = [...launcher, process.execPath, command, 'serve', '--no-open', ...args];
  const child = spawn(program, rest, { env: { ...process.env, HEADROOM_HOME: home } });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'exit');
  const failed = exited.then(() => Promise.reject(new Error(`headroom serve ended: ${stderr}`)));
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), failed]);
  const route = (name) => url.replace('/?', `/api/${name}?`);
  const send = async (request) =>
    (await fetch(route('call'), { method: 'POST', body: JSON.stringify(request) })).json();
  return {
    url,
    route,
    send,
    async call(name, input) {
      const { output, failure } = await send({ id: name, name, input });
      if (failure) throw new Error(failure.message);
      return output;
    },
    pid: child.pid,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
