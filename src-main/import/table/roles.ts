import { parseUnit } from '../../../src-engine/scenario/units.ts';
import type { Choice } from '../../../src-shared/trace-reading.ts';
import type { Job } from '../format.ts';
import { indexByNameOrNumber, quoted } from '../notes.ts';
import { readTime } from './dates.ts';
import type { Column } from './layout.ts';
import {
  kindInName,
  namesNoTraffic,
  namesPacketCount,
  namesPacketLength,
  namesSeriesLabel,
  namesTime,
} from './names.ts';
import { readNumber } from './numbers.ts';
import { epochUnitSeconds } from './numeric-times.ts';
import { unitInName } from './unit-in-name.ts';
import { frameColumn } from './video.ts';

/** What each column is for. */
export interface Roles {
  value: Column;
  time?: Column;
  /** The time of day, where `time` holds the date alone. */
  timeOfDay?: Column;
  /** Each row's unit, as in CloudWatch's listings. */
  unit?: Column;
  /** Columns that may tell several series apart. */
  labels: Column[];
  /** Set where rows are video frames: the column that shows it. */
  frames?: Column;
}

const nearlyAll = <Item>(items: Item[], test: (item: Item, index: number) => unknown) =>
  items.filter(test).length >= 0.9 * items.length;
const numbersIn = ({ cells }: Column) =>
  cells.flatMap((cell) => readNumber(cell) ?? []).map(({ point, comma }) => (Number.isNaN(point) ? comma : point));
const stepsOf = (values: number[]) => values.slice(1).map((value, i) => value - values[i]);

/** Row numbers, frame numbers and unnamed times: in some order, they rise by one step. */
function isEvenlySpaced(column: Column): boolean {
  const steps = stepsOf(numbersIn(column).sort((a, b) => a - b));
  const step = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  return (
    steps.length >= 2 &&
    step > 0 &&
    steps.filter((each) => Math.abs(each - step) < 0.05 * step).length >= 0.8 * steps.length
  );
}

function isFrameNumber(column: Column): boolean {
  return numbersIn(column).every((value) => Number.isInteger(value) && value < 2 * column.cells.length + 2);
}

function titleOf({ name, index }: Column): string {
  return name || `column ${index + 1}`;
}

function choiceOf({ index, name, cells }: Column): Choice {
  const firstCells = cells.slice(0, 3).map((cell) => cell.slice(0, 20));
  return { value: String(index + 1), label: `${index + 1} ${name ? quoted(name) : `(${firstCells.join(' ')} …)`}` };
}

function find(wanted: string | number, columns: Column[]): Column | undefined {
  const names = columns.map(({ name }) => name);
  return columns[indexByNameOrNumber(names, wanted)];
}

function named(option: 'column' | 'timeColumn', wanted: string | number, columns: Column[], { notes }: Job): Column {
  const column = find(wanted, columns);
  if (!column) throw notes.question(option, `${quoted(String(wanted))} is not one of the file's columns`);
  if (columns.filter(({ name }) => name === wanted).length > 1)
    throw notes.question(option, `${quoted(column.name)} names several columns: give its number`);
  return column;
}

function guessTime(columns: Column[], ofFrames: boolean, { options }: Job): Column | undefined {
  const numeric = columns.filter(({ type }) => type === 'number');
  const dates = columns.filter(({ type }) => type === 'date');
  const byName = numeric.length > 1 || dates.length ? numeric.filter(({ name }) => namesTime(name)) : [];
  // PRTG's raw time is in UTC, and has no day and month to confuse.
  const stated =
    byName.find(({ name }) => /\(raw\)/i.test(name)) ??
    dates.find(({ cells }) => readTime(cells[0])?.day) ??
    dates[0] ??
    byName[0];
  if (stated || numeric.length < 2) return stated;
  if (ofFrames) return numeric.find((column) => !column.name && isEvenlySpaced(column) && !isFrameNumber(column));
  const [first] = numeric;
  const values = numbersIn(first);
  const steps = stepsOf(values);
  const ordered = nearlyAll(steps, (step) => step >= 0) || nearlyAll(steps, (step) => step <= 0);
  const plausible =
    options.kind === 'packets' ||
    (ordered && !unitInName(first.name) && !kindInName(first.name) && nearlyAll(values, epochUnitSeconds));
  return plausible && !namesNoTraffic(first.name) ? first : undefined;
}

function chooseTime(columns: Column[], ofFrames: boolean, job: Job): Column | undefined {
  const { timeColumn, column } = job.options;
  if (columns.length > 1) {
    const choices = columns.filter(({ type }) => type === 'number' || type === 'date').map(choiceOf);
    job.notes.offer('timeColumn', [...choices, { value: 'none', label: 'none' }]);
  }
  if (timeColumn !== undefined)
    return timeColumn === 'none' ? undefined : named('timeColumn', timeColumn, columns, job);
  const time = guessTime(columns, ofFrames, job);
  const holdsValues = time?.type === 'number' && column !== undefined && find(column, columns) === time;
  if (!time || holdsValues) return undefined;
  job.notes.found('timeColumn', titleOf(time));
  return time;
}

function chooseValue(columns: Column[], time: Column | undefined, ofFrames: boolean, job: Job): Column {
  // PRTG rounds each formatted column, and gives the exact figure beside it.
  const hasRawTwin = ({ name }: Column) => columns.some((other) => other.name === `${name}(RAW)`);
  const numeric = columns.filter((column) => column.type === 'number' && column !== time && !hasRawTwin(column));
  const isIndex = (column: Column) =>
    (ofFrames || column.index === 0) && !unitInName(column.name) && isEvenlySpaced(column);
  const traffic = numeric.filter(
    (column) => !namesNoTraffic(column.name) && !namesTime(column.name) && !isIndex(column),
  );
  job.notes.offer('column', (traffic.length ? traffic : numeric).map(choiceOf));
  if (job.options.column !== undefined) {
    const column = named('column', job.options.column, columns, job);
    if (column === time) throw job.notes.question('column', `${quoted(titleOf(column))} holds the times`);
    if (hasRawTwin(column))
      job.notes.warn(`PRTG rounds ${quoted(column.name)}, and counts 1,024 bytes to a KB: its (RAW) column is exact.`);
    return column;
  }
  const empty = columns.find(({ name, type }) => name && type === 'empty');
  if (empty && numeric.every(({ name }) => namesTime(name) || namesNoTraffic(name)))
    throw job.notes.question('column', `is needed: ${quoted(empty.name)} has no values in its first rows`);
  if (ofFrames && !traffic.length)
    throw job.notes.question('column', "is needed: the file has frames' numbers or times, but no sizes were found");
  const shortlists = [
    traffic.filter(({ name }) => namesPacketLength(name)),
    // Frame traces follow the size with measures of quality, which are not whole numbers.
    traffic.filter((column) => ofFrames && numbersIn(column).every(Number.isInteger)),
    traffic.filter(({ name }) => !namesPacketCount(name)),
    traffic,
    numeric,
  ];
  const [column, ...others] = shortlists.find((list) => list.length) ?? [];
  if (!column) throw job.notes.question('column', 'is needed: the file has no numbers besides its times');
  if (others.length) throw job.notes.question('column', 'is needed, as the file holds several series');
  job.notes.found('column', titleOf(column));
  return column;
}

export function rolesOf(columns: Column[], job: Job): Roles {
  const text = columns.filter(({ type }) => type === 'text');
  const frames = frameColumn(columns);
  const time = chooseTime(columns, frames !== undefined, job);
  const value = chooseValue(columns, time, frames !== undefined, job);
  const dateAlone = time?.type === 'date' && time.cells.every((cell) => !readTime(cell)?.clockSeconds);
  const timeOfDay = dateAlone
    ? columns.find(({ type, cells }) => type === 'date' && !readTime(cells[0])?.day)
    : undefined;
  const units = text.filter(
    ({ name, cells }) => (/^(units?|einheit)$/i.test(name) || !name) && nearlyAll(cells, parseUnit),
  );
  const unit = units.length === 1 && units[0] !== frames ? units[0] : undefined;
  const labels = columns.filter(
    (column) =>
      (column.type === 'text' || namesSeriesLabel(column.name)) && ![value, time, unit, frames].includes(column),
  );
  return { value, time, timeOfDay, unit, labels, frames };
}
