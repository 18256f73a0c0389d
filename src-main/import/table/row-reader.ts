import type { InputError } from '../../../src-engine/input-error.ts';
import { counted } from '../../../src-engine/scenario/format.ts';
import type { Job } from '../format.ts';
import { checkRows } from '../limits.ts';
import { lineFault, quoted } from '../notes.ts';
import { DateColumn, type TimeColumn } from './date-column.ts';
import { SeriesLabels } from './labels.ts';
import { isBlank, isComment, type Layout } from './layout.ts';
import { kindInName } from './names.ts';
import { NumberColumn, type ColumnHints } from './number-column.ts';
import { isMissing } from './numbers.ts';
import { NumericTimes } from './numeric-times.ts';
import type { Roles } from './roles.ts';

const SUMMARY =
  /^\s*(grand |sub)?(totals?|sums?|averages?|avg|mean|median|min(imum)?|max(imum)?|count|std|95th|summen?|gesamt\w*|mittelwerte?|durchschnitt\w*|somme|moyenne|suma|promedio|totale|totaal)\b/i;
const VALUE_LIKE = /^\s*([\d#~<>]|-?inf(inity)?\s*$)|\s\d[\d.,]{2,}\s*$/i;
const MIDNIGHT = /[ T]0?0:00[\d:.]*\s*$/;
const COMMENTS_KEPT = 100;
const LARGEST_VALUE = 1e21;

/** Takes a table's rows one by one: collects the times and values, and passes over whatever is not data. */
export class RowReader {
  readonly values: NumberColumn;
  readonly times?: TimeColumn;
  readonly labels: SeriesLabels;
  /** Comments below the header, where video traces keep their totals. */
  readonly comments: string[] = [];
  rows = 0;

  private readonly roles: Roles;
  private readonly layout: Layout;
  private readonly job: Job;
  private readonly ofCounter: boolean;
  private preambleLeft: number;
  private summaries = 0;
  /** A row that starts as the last row of data did needs no closer look. */
  private lastLabel: string | null = null;
  /** Text that is a footer if no data follow it, and a fault if any do. */
  private footer?: { fault: InputError; line: number; lines: number };

  constructor(layout: Layout, roles: Roles, hints: ColumnHints, job: Job) {
    const { time, value, frames } = roles;
    this.roles = roles;
    this.layout = layout;
    this.job = job;
    this.preambleLeft = layout.preamble.length;
    this.ofCounter = (job.options.kind ?? kindInName(value.name)) === 'counter';
    this.values = new NumberColumn(hints);
    this.labels = new SeriesLabels(roles.labels, job);
    if (time)
      this.times =
        time.type === 'number'
          ? new NumericTimes(time.name, { ...hints, decimal: job.options.decimal }, frames !== undefined, job)
          : new DateColumn(job, hints.expectedRows);
  }

  take(cells: string[], line: number): void {
    if (this.preambleLeft > 0) {
      if (--this.preambleLeft === 0) this.checkHeader(cells, line);
      return;
    }
    const firstCode = cells[0]?.charCodeAt(0);
    const startsWithDigit = firstCode >= 48 && firstCode <= 57;
    if (!startsWithDigit && cells[0] !== this.lastLabel) {
      if (this.passesOver(cells)) return;
      this.lastLabel = this.layout.columns[0].type === 'text' && cells[0] ? cells[0] : null;
    }
    if (!this.labels.keeps(cells)) return;

    const { time, timeOfDay, value, unit } = this.roles;
    if (time && this.times) {
      const timeCell = timeOfDay
        ? `${cells[time.index]?.replace(MIDNIGHT, '')} ${cells[timeOfDay.index]}`
        : (cells[time.index] ?? '');
      if (!this.times.push(timeCell, line)) return this.notData(cells, line, timeCell, 'a time');
    }
    let cell = cells[value.index] ?? '';
    if (!time && value.index >= cells.length) return this.notData(cells, line, cells.join(' '), 'a whole row');
    if (unit && !isMissing(cell)) cell += ` ${cells[unit.index] ?? ''}`;
    const number = this.ofCounter ? this.values.pushCounter(cell, line) : this.values.push(cell, line);
    if (number === undefined) {
      if (time || !/\p{L}\S* +\S/u.test(cell))
        throw lineFault(line, `${quoted(cell)} is not a number: correct it, or leave it empty if nothing was measured`);
      return this.notData(cells, line, cell, 'a number');
    }
    if (this.footer) throw this.footer.fault;
    if (number < 0)
      throw lineFault(line, `${quoted(cell)} is negative, and traffic can't be: correct it, or choose another column`);
    if (number > LARGEST_VALUE) throw lineFault(line, `${quoted(cell)} is too large to be traffic: correct it`);
    const width = this.layout.columns.length;
    if (cells.length > width && cells.slice(width).some((extra) => /^\s*\d/.test(extra))) {
      throw lineFault(
        line,
        `has ${cells.length} cells where other rows have ${width}: put quotes round any number that holds the separator`,
      );
    }
    checkRows(++this.rows);
  }

  /** A first line with a bad value, or short of a cell, looks like a header. */
  private checkHeader(cells: string[], line: number): void {
    const cell = cells[this.roles.value.index] ?? cells.at(-1) ?? '';
    if (isComment(cells) || !VALUE_LIKE.test(cell)) return;
    this.job.notes.warn(`Line ${line}, with ${quoted(cell)}, was taken for the header and not for a value.`);
  }

  /** Empty rows, comments, a repeated header, and totals that no time gives away. */
  private passesOver(cells: string[]): boolean {
    if (isBlank(cells)) return true;
    if (isComment(cells)) {
      if (this.comments.length < COMMENTS_KEPT) this.comments.push(cells.join(' '));
      return true;
    }
    const { value, time } = this.roles;
    if (value.name && cells[value.index]?.trim() === value.name) return true;
    // A timed row of a series that is labelled "Total" is data.
    const labelled = time && this.layout.columns[0].type === 'text' && /^\s*\d/.test(cells[time.index] ?? '');
    const summary = !labelled && SUMMARY.test(cells[0]);
    if (summary) this.summaries++;
    return summary;
  }

  private notData(cells: string[], line: number, cell: string, wanted: string): void {
    if (cells.some((each) => SUMMARY.test(each))) {
      this.summaries++;
      return;
    }
    const fault = lineFault(line, `${quoted(cell)} is not ${wanted}: correct the line or remove it`);
    if (/^\s*\d/.test(cell) && this.roles.value.index < cells.length && !this.footer) throw fault;
    this.footer ??= { fault, line, lines: 0 };
    this.footer.lines++;
  }

  finish(): void {
    const { footer, summaries, job } = this;
    if (footer && !this.rows) throw footer.fault;
    if (summaries) job.notes.warn(`Left out ${counted(summaries, 'row')} of totals or averages.`);
    if (footer) job.notes.warn(`Left out ${counted(footer.lines, 'line')} after the data, from line ${footer.line}.`);
  }
}
