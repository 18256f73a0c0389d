import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { InputError } from '../../../src-engine/input-error.ts';
import { traceOptionsSchema } from '../../../src-engine/scenario/trace-options.ts';
import { noSeries } from '../../../src-engine/tasks.ts';
import { importTasks } from '../../../src-main/import/tasks.ts';

const folder = mkdtempSync(path.join(os.tmpdir(), 'headroom-import-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const context = { series: noSeries, progress() {} };
let files = 0;

export function request(content, options = {}) {
  const file = path.join(folder, `trace-${files++}`);
  writeFileSync(file, content);
  return { path: file, options: traceOptionsSchema.parse(options) };
}

/** Imports `content`, and gives the result in a form that is easy to compare. */
export async function read(content, options = {}) {
  const { series, warnings, reading } = await importTasks.importTrace(request(content, options), context);
  return { ...series, bits: [...series.bits], warnings: warnings.join('\n'), reading };
}

/** The message with which `content` is refused. */
export async function refusal(content, options = {}) {
  try {
    await read(content, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The file was accepted.');
}

export const lines = (...rows) => `${rows.flat().join('\n')}\n`;
