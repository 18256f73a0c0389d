import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../src-engine/input-error.ts';
import { explainFileError } from './file-errors.ts';
import { decodeText } from './import/decode.ts';
import { findJsonFault } from './json-fault.ts';

const MAX_JSON_BYTES = 16e6;

/** Reads a JSON file that a person wrote, in any common encoding. Faults name the line. */
export async function readJsonFile(file: string): Promise<unknown> {
  let text: string;
  try {
    if ((await stat(file)).size > MAX_JSON_BYTES) throw new InputError(`${file} is over the limit of 16 MB.`);
    text = decodeText(await readFile(file));
  } catch (error) {
    throw explainFileError(error, file);
  }
  if (text.trim() === '') throw new InputError(`${file} is empty.`);
  const fault = findJsonFault(text);
  if (fault) throw new InputError(`${file} is not valid JSON at line ${fault.line}: ${fault.message}.`);
  return JSON.parse(text);
}
