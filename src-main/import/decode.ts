import { InputError } from '../../src-engine/input-error.ts';

/** Windows doubles the \r of a line end that it converts twice. */
export const LINE_END = /\r\r?\n|[\r\n]/;

export const withNewlines = (text: string) => (text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text);

/** Turns a file's chunks into text; called without a chunk at the end. */
export type ChunkDecoder = (chunk?: Uint8Array) => string;

/** By its byte-order mark or, without one, by the zero that is every other byte of Latin text. */
function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const start = head.subarray(0, 512);
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= start.length / 4 || Math.min(...zeros) > start.length / 16) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function namedDecoder(encoding: string): ChunkDecoder {
  try {
    const decoder = new TextDecoder(encoding);
    return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
  } catch {
    throw new InputError(`"${encoding}" is not known: try utf-8, utf-16le, windows-1251 or shift_jis`, 'encoding');
  }
}

/** Strict UTF-8, and Windows-1252 from the first chunk that is not. */
function utf8OrLegacyDecoder(): ChunkDecoder {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let legacy: ChunkDecoder | undefined;
  return (chunk) => {
    if (legacy) return legacy(chunk);
    try {
      return strict.decode(chunk, { stream: chunk !== undefined });
    } catch {
      legacy = namedDecoder('windows-1252');
      return legacy(chunk);
    }
  };
}

/** A decoder for the file that begins with `head`. */
export function chunkDecoder(head: Uint8Array, encoding = utf16Of(head)): ChunkDecoder {
  return encoding ? namedDecoder(encoding) : utf8OrLegacyDecoder();
}

/** The text of a whole file: by its byte-order mark, else UTF-16, strict UTF-8 or, as a guess, Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; guessed: boolean } {
  const utf16 = utf16Of(bytes);
  try {
    return { text: new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 }).decode(bytes), guessed: false };
  } catch {
    return { text: new TextDecoder('windows-1252').decode(bytes), guessed: true };
  }
}
