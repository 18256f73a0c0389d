import type { TraceFormat } from '../format.ts';
import { readTable } from '../table/table.ts';
import { textRows } from '../table/text-rows.ts';

const XML_OR_JSON = /^\s*(<[?!a-z]|\{\s*"|\[\s*[{[\d])/i;

function isBinary(text: string): boolean {
  return (text.match(/[^\P{Cc}\s]/gu) ?? []).length > 1 + 0.02 * text.length;
}

/** CSV, TSV, columns between spaces, or one value a line. */
export const delimited: TraceFormat = {
  name: 'table',
  recognises: ({ headText }) => !isBinary(headText.slice(0, 1000)) && !XML_OR_JSON.test(headText),
  read(file, job) {
    job.notes.applies('encoding');
    return readTable(textRows(file, job.options.decimal), job);
  },
};
