import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import path from 'node:path';

const BUILT = path.join(import.meta.dirname, '../../.cache/peers');

/** Runs the peer, and returns the numbers that it prints. */
export type Peer = (...parameters: (string | number)[]) => number[];

/** Builds a peer at -O2. Null where the compiler or `header` is not installed; any other fault is thrown. */
export function compilePeer(compiler: string, file: string, header: string, libraries: string[]): Peer | null {
  const language = file.endsWith('.c') ? 'c' : 'c++';
  const probe = spawnSync(compiler, ['-E', '-x', language, '-'], {
    input: `#include <${header}>`,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  if (probe.status !== 0) return null;
  mkdirSync(BUILT, { recursive: true });
  const program = path.join(BUILT, path.parse(file).name);
  execFileSync(compiler, [
    '-O2',
    '-o',
    program,
    path.join(import.meta.dirname, file),
    ...libraries.map((name) => `-l${name}`),
  ]);
  return (...parameters) =>
    execFileSync(program, parameters.map(String), { encoding: 'utf8' }).trim().split(' ').map(Number);
}
