import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const HEADROOM = fileURLToPath(new URL('../../bin/headroom.js', import.meta.url));

/** Runs the built command in a folder. */
export const headroom = (cwd, ...args) => headroomWith({}, cwd, ...args);

export function headroomWith(env, cwd, ...args) {
  return new Promise((resolve) => {
    const options = { cwd, env: { ...process.env, ...env, HEADROOM_HOME: cwd }, maxBuffer: 1 << 28 };
    execFile(process.execPath, [HEADROOM, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}
