import Papa from 'papaparse';
import { LIMITS } from '../limits.ts';
import { lineFault } from '../notes.ts';
import { SPACES, splitAtSpaces } from './delimiter.ts';
import type { RowListener } from './rows.ts';

const QUOTE_CODE = 34;

function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Splits runs of whole lines into rows, and numbers them by the line they start on. */
export class RowSplitter {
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
    if (this.delimiter === SPACES) {
      for (const line of lines.slice(0, -1).split('\n')) this.listener(splitAtSpaces(line), this.line++);
      return;
    }
    const rest = this.unfinished ? this.unfinished + lines : lines.slice(this.feedSimple(lines));
    if (rest) this.feedAny(rest);
  }

  /**
   * The hot path: papaparse holds all of a run's rows at once, so the garbage collector has to move them. Stops at the
   * first row with a quoted cell that holds a quote or a line end, and returns where that row starts.
   */
  private feedSimple(text: string): number {
    const { delimiter, listener } = this;
    const delimiterCode = delimiter.charCodeAt(0);
    let [nextDelimiter, width] = [-1, 1];
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start);
      const cells = new Array<string>(width);
      width = 0;
      for (let at = start; at <= end;) {
        if (text.charCodeAt(at) === QUOTE_CODE) {
          const close = text.indexOf('"', at + 1);
          const endsCell =
            close === end - 1 || (close > 0 && close < end && text.charCodeAt(close + 1) === delimiterCode);
          if (!endsCell) return start;
          cells[width++] = text.slice(at + 1, close);
          at = close + 2;
        } else {
          if (nextDelimiter < at) nextDelimiter = text.indexOf(delimiter, at);
          if (nextDelimiter < 0) nextDelimiter = text.length;
          const stop = Math.min(nextDelimiter, end);
          cells[width++] = text.slice(at, stop);
          at = stop + 1;
        }
      }
      if (width < cells.length) cells.length = width;
      listener(cells, this.line++);
      start = end + 1;
    }
    return text.length;
  }

  private feedAny(text: string): void {
    // Papaparse's "fast mode" is the slower one in V8.
    const parser = new Papa.Parser({ delimiter: this.delimiter, newline: '\n', fastMode: false });
    const { data, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    this.unfinished = text.slice(meta.cursor);
    const spansLines = countNewlines(text) > data.length;
    for (const cells of data) {
      const extraLines = spansLines ? countNewlines(cells.join('')) : 0;
      if (extraLines && this.swallowsRows(cells)) throw this.openQuote();
      this.listener(cells, this.line);
      this.line += 1 + extraLines;
    }
    if (this.unfinished.length > LIMITS.lineCharacters) throw this.openQuote();
  }

  /** A note may run over a few lines, but a stray quote takes in whole rows. */
  private swallowsRows(cells: string[]): boolean {
    const isRow = (line: string) => line.split(this.delimiter).length >= cells.length && /^"?\d/.test(line);
    return cells.some((cell) => cell.split('\n').slice(1).some(isRow));
  }

  private openQuote() {
    return lineFault(this.line, 'a quotation mark opens here and is not closed: close it or remove it');
  }

  end(): void {
    if (this.unfinished) throw this.openQuote();
  }
}
