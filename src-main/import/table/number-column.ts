import type { Quantity } from '../../../src-engine/scenario/units.ts';
import { lineFault, quoted, type Notes } from '../notes.ts';
import { NumberList } from '../number-list.ts';
import { WIDE_COUNTER_MODULUS } from '../series/counter.ts';
import { isMissing, provenMark, readNumber, readPlainNumber, type DecimalMark, type WrittenNumber } from './numbers.ts';

const MARK_CODES = { point: 46, comma: 44 };
/** With this many, some decimal would have ended in a zero and been written shorter. */
const CELLS_THAT_SHOW_THOUSANDS = 50;

export interface ColumnHints {
  /** Where the user or the first rows have settled it. */
  decimal?: DecimalMark;
  delimiter?: string;
  expectedRows?: number;
}

/** Collects a column's numbers. Those like 1,234 are held both ways until some cell proves the decimal mark. */
export class NumberColumn {
  /** Set if cells carry units; the values are then in bits, bits a second or seconds. */
  dimension?: Quantity['dimension'];
  mark?: DecimalMark;
  private readonly list: NumberList;
  private readonly delimiter?: string;
  private markCode = -1;
  private firstBare?: { cell: string; line: number };
  private readonly doubtful = { indices: new NumberList(), commaReadings: new NumberList(), cell: '', line: 0 };

  constructor({ decimal, delimiter, expectedRows }: ColumnHints) {
    this.list = new NumberList(expectedRows);
    this.delimiter = delimiter;
    if (decimal) this.settle(decimal);
  }

  /** Returns the value: NaN for a missing one, and undefined, adding nothing, for a cell that is not a number. */
  push(cell: string, line: number): number | undefined {
    let value: number | undefined = readPlainNumber(cell, this.markCode);
    if (value > 0) this.firstBare ??= { cell, line };
    else if (value !== 0) value = this.read(cell, line);
    if (value !== undefined) this.list.push(value);
    return value;
  }

  /** Like `push`, but keeps the low digits of a 64-bit counter, which a double would round away. */
  pushCounter(cell: string, line: number): number | undefined {
    const wide = cell.length > 15 && /^\s*\d{16,20}\s*$/.test(cell);
    if (!wide) return this.push(cell, line);
    const value = Number(BigInt(cell) % BigInt(WIDE_COUNTER_MODULUS));
    this.list.push(value);
    return value;
  }

  private settle(mark: DecimalMark): void {
    this.mark = mark;
    this.markCode = MARK_CODES[mark];
  }

  private read(cell: string, line: number): number | undefined {
    const written = readNumber(cell);
    if (!written) return isMissing(cell) ? NaN : undefined;
    const proven = provenMark(written);
    if (proven && !this.mark) this.settle(proven);
    if (proven && proven !== this.mark) {
      throw lineFault(
        line,
        `${quoted(cell)} is not written with the decimal ${this.mark} that is used here: write all numbers one way`,
      );
    }
    const scale = this.scaleOf(written, cell, line);
    if (!this.mark && written.point !== written.comma) {
      if (!this.doubtful.line) Object.assign(this.doubtful, { cell, line });
      this.doubtful.indices.push(this.list.length);
      this.doubtful.commaReadings.push(written.comma * scale);
    }
    return written[this.mark ?? 'point'] * scale;
  }

  private scaleOf({ unit, point }: WrittenNumber, cell: string, line: number): number {
    if (!unit) {
      if (point !== 0) this.firstBare ??= { cell, line };
      return 1;
    }
    this.dimension ??= unit.dimension;
    if (unit.dimension === this.dimension) return unit.value;
    throw lineFault(line, `${quoted(cell)} is a ${unit.dimension}, but the values above are each a ${this.dimension}`);
  }

  /** No cell proved the mark: go by the file's habits where they leave no real doubt, else ask. */
  private inferMark(notes: Notes, markBeside?: DecimalMark): DecimalMark {
    const { cell, line, indices } = this.doubtful;
    const hasComma = cell.includes(',');
    const someAreBare = indices.length < this.list.view().filter((value) => value > 0).length;
    if (markBeside && someAreBare) return markBeside;
    const groupsThousands = someAreBare && indices.length >= CELLS_THAT_SHOW_THOUSANDS && !this.dimension;
    if (!hasComma && !groupsThousands && this.delimiter !== ';') return 'point';
    if (groupsThousands || (hasComma && this.delimiter === ',')) {
      notes.warn(
        `${quoted(cell)} on line ${line} was read as ${cell.trim().replace(/[.,]/, '')}: set the decimal mark if that is wrong.`,
      );
      return hasComma ? 'point' : 'comma';
    }
    throw notes.question(
      'decimal',
      `is needed: ${quoted(cell)} on line ${line} can be read two ways. Say point or comma`,
    );
  }

  /** `markBeside` is the decimal mark of another column of the table. */
  finish(notes: Notes, markBeside?: DecimalMark): Float64Array {
    const { firstBare, doubtful } = this;
    if (this.dimension && firstBare)
      throw lineFault(firstBare.line, `${quoted(firstBare.cell)} has no unit, though other values do: add it`);
    const values = this.list.view();
    if (doubtful.line) this.mark ??= this.inferMark(notes, markBeside);
    if (this.mark) notes.found('decimal', this.mark);
    if (this.mark === 'comma') {
      const readings = doubtful.commaReadings.view();
      doubtful.indices.view().forEach((index, i) => (values[index] = readings[i]));
    }
    return values;
  }
}
