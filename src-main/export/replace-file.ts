import { randomUUID } from 'node:crypto';
import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src-engine/input-error.ts';
import { explainFileError } from '../file-errors.ts';

/**
 * Has `write` fill an empty file beside `file`, which takes its place only on success. It runs in main, since a child
 * that is cancelled or dies can't clear up after itself.
 */
export async function replaceFile<Result>(file: string, write: (partial: string) => Promise<Result>): Promise<Result> {
  const earlier = existsSync(file) ? statSync(file) : undefined;
  if (earlier && !earlier.isFile()) throw new InputError(`${file} is a folder or a device: name a file.`);
  const target = earlier ? realpathSync(file) : path.resolve(file);
  const partial = path.join(path.dirname(target), `.${randomUUID()}.partial`);
  const discard = () => existsSync(partial) && rmSync(partial, { force: true, maxRetries: 5, retryDelay: 200 });
  process.on('exit', discard);
  try {
    writeFileSync(partial, '', { flag: 'wx', mode: earlier?.mode });
    const result = await write(partial);
    renameSync(partial, target);
    return result;
  } catch (error) {
    throw explainFileError(error, file);
  } finally {
    process.off('exit', discard);
    discard();
  }
}
