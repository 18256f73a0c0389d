import { fork } from 'node:child_process';
import { CHILD_SCRIPT } from '../paths.ts';
import type { Spawn } from './messages.ts';

/** A runaway task then fails alone, before it can take the machine's memory. */
const CHILD_HEAP_FLAG = '--max-old-space-size=2048';

export function forkChild(script = CHILD_SCRIPT, execArgv = [CHILD_HEAP_FLAG]): Spawn {
  return (listeners) => {
    // Stdout is for results alone.
    const child = fork(script, { serialization: 'advanced', execArgv, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    child.on('message', listeners.message);
    child.on('exit', (code, signal) => listeners.exit(signal ?? `exit code ${code}`));
    child.on('error', (error) => listeners.exit(error.message));
    return { send: (job) => child.send(job), kill: () => child.kill('SIGKILL') };
  };
}
