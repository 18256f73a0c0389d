import { safeFileName } from '../../src-shared/file-name.ts';
import { host } from '../host/index.ts';
import { toasts } from '../state/toasts.svelte.ts';

/** Asks where to save `name.extension`, has `write` make it, and says so. False if the user backs out. */
export async function save(
  name: string,
  extension: string,
  write: (path: string) => Promise<unknown>,
): Promise<boolean> {
  const suggestedName = `${safeFileName(name)}.${extension}`;
  const filters = [{ name: extension.toUpperCase(), extensions: [extension] }];
  const saved = await host.saveFile({ title: `Save ${name}`, filters, suggestedName }, write);
  if (saved) toasts.show({ text: `Saved “${name}” as ${extension.toUpperCase()}.` });
  return saved;
}
