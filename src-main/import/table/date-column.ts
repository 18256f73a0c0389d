import type { Job } from '../format.ts';
import { lineFault, quoted } from '../notes.ts';
import { NumberList } from '../number-list.ts';
import type { Measurements } from '../series/measurements.ts';
import { readClockLike, readTime, type WrittenDay, type WrittenTime } from './dates.ts';
import type { DecimalMark } from './numbers.ts';

const DAY_SECONDS = 86_400;
const HALF_DAY_SECONDS = DAY_SECONDS / 2;

export type Times = Required<Pick<Measurements, 'times' | 'clock'>>;

export interface TimeColumn {
  /** False, adding nothing, for a cell that is not a time. */
  push(cell: string, line: number): boolean;
  finish(valuesMark?: DecimalMark): Times;
}

/** Collects dates. Those like 01/02/2024 are held day first until some cell proves the order. */
export class DateColumn implements TimeColumn {
  private readonly job: Job;
  private readonly list: NumberList;
  private order?: keyof WrittenDay;
  private last?: WrittenTime;
  private midnight = 0;
  private lastClockSeconds = NaN;
  /** Each row where the date changed before the order was known, and what reading it month first would add. */
  private readonly doubtful: { index: number; shiftSeconds: number }[] = [];
  private firstDoubt?: string;

  constructor(job: Job, expectedRows?: number) {
    this.list = new NumberList(expectedRows);
    this.job = job;
    this.order = job.options.dateOrder;
  }

  push(cell: string, line: number): boolean {
    let time = this.last;
    let clockSeconds = time ? readClockLike(cell, time) : NaN;
    if (!time || Number.isNaN(clockSeconds)) {
      time = readTime(cell);
      if (!time || (this.last && !time.day !== !this.last.day)) return false;
      if (time.day && time.day !== this.last?.day) this.changeDay(time.day, cell, line);
      this.last = time;
      clockSeconds = time.clockSeconds;
    }
    if (time.meridiem)
      clockSeconds = (clockSeconds % HALF_DAY_SECONDS) + (time.meridiem === 'pm' ? HALF_DAY_SECONDS : 0);
    if (!time.day) {
      // A time of day alone belongs to the day that puts it nearest the row before.
      this.midnight += DAY_SECONDS * Math.round((this.lastClockSeconds - clockSeconds) / DAY_SECONDS || 0);
      this.lastClockSeconds = clockSeconds;
    }
    this.list.push(this.midnight + clockSeconds - (time.utcOffsetSeconds ?? 0));
    return true;
  }

  private changeDay(day: WrittenDay, cell: string, line: number): void {
    if (day.dmy !== day.mdy) this.job.notes.applies('dateOrder');
    if (Number.isNaN(day.dmy)) this.order ??= 'mdy';
    if (Number.isNaN(day.mdy)) this.order ??= 'dmy';
    this.midnight = day[this.order ?? 'dmy'];
    if (Number.isNaN(this.midnight)) {
      throw lineFault(
        line,
        `${quoted(cell)} is no date with the ${this.order === 'dmy' ? 'day' : 'month'} first: write all dates one way`,
      );
    }
    const shiftSeconds = this.order ? 0 : day.mdy - day.dmy;
    if (shiftSeconds) this.firstDoubt ??= `${quoted(cell)} on line ${line}`;
    if (shiftSeconds !== this.doubtful.at(-1)?.shiftSeconds)
      this.doubtful.push({ index: this.list.length, shiftSeconds });
  }

  finish(): Times {
    const { order, doubtful, firstDoubt, last } = this;
    const { notes } = this.job;
    const times = this.list.view();
    if (firstDoubt && !order) {
      // Within one day the order changes nothing but the date itself, which is then not reported.
      if (doubtful.length === 1) return { times, clock: 'relative' };
      throw notes.question('dateOrder', `is needed: ${firstDoubt} may have the day first or the month. Say dmy or mdy`);
    }
    if (order && notes.reading.applicable.includes('dateOrder')) notes.found('dateOrder', order);
    if (order === 'mdy') {
      doubtful.forEach(({ index, shiftSeconds }, run) => {
        const end = doubtful[run + 1]?.index ?? times.length;
        for (let i = index; i < end; i++) times[i] += shiftSeconds;
      });
    }
    return { times, clock: !last?.day ? 'relative' : last.utcOffsetSeconds === undefined ? 'local' : 'utc' };
  }
}
