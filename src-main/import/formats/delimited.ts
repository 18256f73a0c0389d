import type { TraceFormat } from '../format.ts';
import { readTable } from '../table/table.ts';
import { textRows } from '../table/text-rows.ts';

/** CSV, TSV, columns between spaces, or one value a line. */
export const delimited: TraceFormat = {
  name: 'table',
  recognises: ({ headText }) => !headText.includes('\0') && !/^\s*(<[?!a-z]|\{\s*"|\[\s*[{[\d])/i.test(headText),
  read: (file, job) => readTable(textRows(file, job.options.decimal), job),
};
