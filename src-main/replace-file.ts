// Every whole file is written beside its destination, and takes its place only on success. That is done in main, since
// a child that is cancelled or dies can't clear up after itself.
import { randomUUID } from 'node:crypto';
import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../src-engine/input-error.ts';
import { explainFileError } from './file-errors.ts';

/** Where a child writes: it fills `partial`, and names `file` in its errors. */
export interface Destination {
  file: string;
  partial: string;
}

function replacementOf(file: string) {
  const earlier = existsSync(file) ? statSync(file) : undefined;
  if (earlier && !earlier.isFile()) throw new InputError(`${file} is a folder or a device: name a file.`);
  const target = earlier ? realpathSync(file) : path.resolve(file);
  const partial = path.join(path.dirname(target), `.${randomUUID()}.partial`);
  function clearUp(): void {
    process.off('exit', clearUp);
    if (existsSync(partial)) rmSync(partial, { force: true, maxRetries: 5, retryDelay: 200 });
  }
  process.on('exit', clearUp);
  return {
    begin(): string {
      writeFileSync(partial, '', { flag: 'wx', mode: earlier?.mode });
      return partial;
    },
    commit: () => renameSync(partial, target),
    clearUp,
  };
}

/** `write` is given an empty file to fill. */
export async function replaceFile<Result>(file: string, write: (partial: string) => Promise<Result>): Promise<Result> {
  const { begin, commit, clearUp } = replacementOf(file);
  try {
    const result = await write(begin());
    commit();
    return result;
  } catch (error) {
    throw explainFileError(error, file);
  } finally {
    clearUp();
  }
}

/** `content` is the text, or fills the empty file that it is given. */
export function replaceFileSync(file: string, content: string | ((partial: string) => void)): void {
  const { begin, commit, clearUp } = replacementOf(file);
  try {
    if (typeof content === 'string') writeFileSync(begin(), content, { flush: true });
    else content(begin());
    commit();
  } catch (error) {
    throw explainFileError(error, file);
  } finally {
    clearUp();
  }
}
