import type { Spawn } from '../compute/messages.ts';
import { CHILD_SCRIPT } from '../paths.ts';
import type { ElectronApi } from './electron-api.ts';

export function forkUtilityChild({ utilityProcess }: ElectronApi): Spawn {
  return (listeners) => {
    const child = utilityProcess.fork(CHILD_SCRIPT, [], { serviceName: 'Headroom compute' });
    child.on('message', listeners.message);
    child.on('exit', (code) => listeners.exit(`exit code ${code}`));
    return { send: (job) => child.postMessage(job), kill: () => void child.kill() };
  };
}
