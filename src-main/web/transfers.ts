import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../src-engine/input-error.ts';
import type { Failure } from '../../src-shared/api/protocol.ts';
import { toFailure } from '../../src-shared/failure.ts';
import { explainFileError } from '../file-errors.ts';

/** Handlers work on paths, which a browser doesn't have: its files pass through temporary ones. */
export class Transfers {
  private readonly folders = new Set<string>();

  /** A new path that keeps the file's own name, which importers and downloads both use. */
  async reserve(name: string): Promise<string> {
    const folder = await mkdtemp(path.join(os.tmpdir(), 'headroom-'));
    const base = path.basename(name.replaceAll('\\', '/')).replaceAll('\0', '');
    const file = path.join(folder, /^\.*$/.test(base) ? 'file' : base);
    this.folders.add(folder);
    return file;
  }

  async receive(name: string, request: IncomingMessage): Promise<string> {
    const file = await this.reserve(name);
    await pipeline(request, createWriteStream(file)).catch(async (error) => {
      await rm(file, { force: true });
      throw explainFileError(error, `A copy of ${path.basename(file)} in ${os.tmpdir()}`);
    });
    return file;
  }

  async send(file: string, response: ServerResponse): Promise<void> {
    if (!this.folders.has(path.dirname(path.resolve(file)))) throw new InputError('There is no such download.');
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': (await stat(file)).size,
      'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(path.basename(file))}`,
    });
    await pipeline(createReadStream(file), response);
  }

  /** The user knows a file by its name, and has never seen its temporary folder. */
  withoutFolders(failure: Failure): Failure {
    const plain = (text: string) =>
      [...this.folders].reduce((rest, folder) => rest.replaceAll(folder + path.sep, ''), text);
    if (failure.kind !== 'input') return failure;
    return toFailure(
      new InputError(failure.problems.map((problem) => ({ ...problem, message: plain(problem.message) }))),
    );
  }

  async removeAll(): Promise<void> {
    await Promise.all([...this.folders].map((folder) => rm(folder, { recursive: true, force: true })));
  }
}
