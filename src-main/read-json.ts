import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../src-engine/input-error.ts';
import { explainFileError } from './file-errors.ts';
import { decodeText } from './import/decode.ts';
import { findJsonFault } from './json-fault.ts';

const MAX_JSON_BYTES = 16e6;

/** Reads a JSON file that a person wrote, in any common encoding. Faults name the line. */
export async function readJsonFile(file: string): Promise<{ json: unknown; warnings: string[] }> {
  let bytes: Buffer;
  try {
    if ((await stat(file)).size > MAX_JSON_BYTES) throw new InputError(`${file} is over the limit of 16 MB.`);
    bytes = await readFile(file);
  } catch (error) {
    throw explainFileError(error, file);
  }
  const { text, guessed } = decodeText(bytes);
  if (text.trim() === '') throw new InputError(`${file} is empty.`);
  const guess = `${basename(file)} is not in UTF-8, and was read as Windows-1252: if that garbles it, save it as UTF-8.`;
  const warnings = guessed ? [guess] : [];
  const fault = findJsonFault(text);
  if (!fault) return { json: JSON.parse(text), warnings };
  throw new InputError([`${file} is not valid JSON at line ${fault.line}: ${fault.message}.`, ...warnings].join(' '));
}
