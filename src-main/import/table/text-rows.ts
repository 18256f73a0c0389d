import Papa from 'papaparse';
import { LIMITS } from '../limits.ts';
import { lineFault } from '../notes.ts';
import type { TraceFile } from '../trace-file.ts';
import { detectDelimiter, SPACES, splitAtSpaces } from './delimiter.ts';
import type { DecimalMark } from './numbers.ts';
import type { RowListener, Rows } from './rows.ts';

function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Splits runs of whole lines into rows, and numbers them by the line they start on. */
class RowSplitter {
  private line = 1;
  /** A row whose quoted cell goes on in the next run. */
  private unfinished = '';
  private readonly delimiter: string;
  private readonly listener: RowListener;

  constructor(delimiter: string, listener: RowListener) {
    this.delimiter = delimiter;
    this.listener = listener;
  }

  feed(lines: string): void {
    if (this.delimiter === SPACES)
      for (const line of lines.slice(0, -1).split('\n')) this.listener(splitAtSpaces(line), this.line++);
    else if (this.unfinished || lines.includes('"')) this.feedQuoted(this.unfinished + lines);
    else this.feedUnquoted(lines);
  }

  /** The hot path. Papaparse holds all of a run's rows at once, so the garbage collector has to move them. */
  private feedUnquoted(text: string): void {
    const { delimiter, listener } = this;
    let cut = text.indexOf(delimiter);
    let width = 1;
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start);
      const cells = new Array<string>(width);
      for (width = 0; cut >= 0 && cut < end; cut = text.indexOf(delimiter, start)) {
        cells[width++] = text.slice(start, cut);
        start = cut + 1;
      }
      cells[width++] = text.slice(start, end);
      if (width < cells.length) cells.length = width;
      listener(cells, this.line++);
      start = end + 1;
    }
  }

  private feedQuoted(text: string): void {
    // Papaparse's "fast mode" is the slower one in V8.
    const parser = new Papa.Parser({ delimiter: this.delimiter, newline: '\n', fastMode: false });
    const { data, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    this.unfinished = text.slice(meta.cursor);
    const spansLines = countNewlines(text) > data.length;
    for (const cells of data) {
      const extraLines = spansLines ? countNewlines(cells.join('')) : 0;
      // A note may run over a few lines, but a stray quote swallows whole rows.
      if (
        extraLines &&
        cells.some((cell) =>
          cell
            .split('\n')
            .slice(1)
            .some((part) => part.split(this.delimiter).length >= cells.length && /^"?\d/.test(part)),
        )
      )
        throw this.openQuote();
      this.listener(cells, this.line);
      this.line += 1 + extraLines;
    }
    if (this.unfinished.length > LIMITS.lineCharacters) throw this.openQuote();
  }

  private openQuote() {
    return lineFault(this.line, 'a quotation mark opens here and is not closed: close it or remove it');
  }

  end(): void {
    if (this.unfinished) throw this.openQuote();
  }
}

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
