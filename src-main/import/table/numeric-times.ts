import { InputError } from '../../../src-engine/input-error.ts';
import { formatTime } from '../../../src-engine/scenario/format.ts';
import type { Job } from '../format.ts';
import { plainChoices } from '../notes.ts';
import { sameSlot } from '../series/slots.ts';
import { typicalStep } from '../series/timeline.ts';
import type { TimeColumn, Times } from './date-column.ts';
import { unitInName } from './unit-in-name.ts';
import { NumberColumn, type ColumnHints } from './number-column.ts';
import { isMissing, type DecimalMark } from './numbers.ts';

const DAY_SECONDS = 86_400;
/** Spreadsheets and PRTG count days from 30 December 1899. */
const SERIAL_DAY_OF_1970 = 25_569;
const UNITS_SECONDS = [1, 1e-3, 1e-6, 1e-9];
const LATEST_SECONDS = 1e11;

/** The unit in which `value` is a moment between 1990 and 2100. */
export function epochUnitSeconds(value: number): number | undefined {
  return UNITS_SECONDS.find((unit) => value * unit > 6.3e8 && value * unit < 4.1e9);
}

const isSerialDay = (value: number) => value > 32_874 && value < 73_051;

/** Collects times written as numbers: since 1970, since the start, or a spreadsheet's days. */
export class NumericTimes implements TimeColumn {
  private readonly numbers: NumberColumn;
  private readonly name: string;
  private readonly ofFrames: boolean;
  private readonly job: Job;

  constructor(name: string, hints: ColumnHints, ofFrames: boolean, job: Job) {
    this.numbers = new NumberColumn(hints);
    this.name = name;
    this.ofFrames = ofFrames;
    this.job = job;
  }

  push(cell: string, line: number): boolean {
    const startsWithDigit = cell.charCodeAt(0) >= 48 && cell.charCodeAt(0) <= 57;
    return (startsWithDigit || !isMissing(cell)) && this.numbers.push(cell, line) !== undefined;
  }

  private statedUnit(first: number): number | undefined {
    const named = unitInName(this.name);
    if (named?.dimension === 'time') return named.value;
    if (isSerialDay(first) && /dat[eu]|\(raw\)/i.test(this.name)) return DAY_SECONDS;
    return epochUnitSeconds(first);
  }

  private impliedUnit(values: Float64Array): number {
    const { options, notes } = this.job;
    const step = typicalStep(this.ofFrames ? values.slice(0, 1000).sort() : values) ?? 1;
    if (this.ofFrames) return step > 1 ? 1e-3 : 1;
    const { slot, kind } = options;
    const bySlot = slot && kind !== 'packets' && UNITS_SECONDS.find((unit) => sameSlot(slot, step * unit));
    if (bySlot && !/interval start/i.test(this.name)) return bySlot;
    if (isSerialDay(values[0]) && step < 1) {
      notes.offer('timeUnit', plainChoices(['1 d', '1 s']));
      throw notes.question(
        'timeUnit',
        `is needed: the time ${values[0]} may be a spreadsheet's date, in days, or seconds`,
      );
    }
    if (step > 1 && values.every(Number.isInteger))
      notes.warn('The times have no unit and were read as seconds: set the time unit if they are not.');
    return 1;
  }

  finish(valuesMark?: DecimalMark): Times {
    const { options, notes } = this.job;
    const times = this.numbers.finish(notes, valuesMark);
    const unit = this.numbers.dimension
      ? 1
      : (options.timeUnit ?? this.statedUnit(times[0]) ?? this.impliedUnit(times));
    notes.found('timeUnit', formatTime(unit));
    const serial = unit === DAY_SECONDS && isSerialDay(times[0]);
    for (let i = 0; i < times.length; i++) {
      // Days are written with too few decimals to be trusted below a millisecond.
      times[i] = serial ? Math.round((times[i] - SERIAL_DAY_OF_1970) * DAY_SECONDS * 1000) / 1000 : times[i] * unit;
      if (!(Math.abs(times[i]) < LATEST_SECONDS))
        throw new InputError('gives times thousands of years long: check it, and the time column', 'timeUnit');
    }
    if (serial) return { times, clock: /\(raw\)/i.test(this.name) ? 'utc' : 'local' };
    return { times, clock: epochUnitSeconds(times[0]) === 1 ? 'utc' : 'relative' };
  }
}
