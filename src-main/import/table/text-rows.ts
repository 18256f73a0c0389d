import { LIMITS } from '../limits.ts';
import type { TraceFile } from '../trace-file.ts';
import { detectDelimiter } from './delimiter.ts';
import type { DecimalMark } from './numbers.ts';
import { RowSplitter } from './row-splitter.ts';
import type { Rows } from './rows.ts';

/** The rows of a CSV, TSV or space-separated file. */
export function textRows(file: TraceFile, decimal?: DecimalMark): Rows {
  const { headText } = file;
  const head = file.headIsWhole
    ? `${headText.replace('\x1a', '')}\n`
    : headText.slice(0, headText.lastIndexOf('\n') + 1);
  const delimiter = detectDelimiter(head, decimal);
  const sample: string[][] = [];
  const sampler = new RowSplitter(delimiter, (cells) => sample.push(cells));
  sampler.feed(head);
  if (file.headIsWhole) sampler.end();
  return {
    sample,
    delimiter,
    decimal,
    expectedRows: Math.min(LIMITS.rows, Math.ceil((1.2 * sample.length * file.diskBytes) / file.head.length)),
    async each(listener) {
      const splitter = new RowSplitter(delimiter, listener);
      for await (const lines of file.lineRuns(LIMITS.tableBytes)) splitter.feed(lines);
      splitter.end();
    },
  };
}
