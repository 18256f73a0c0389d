import type { Series } from '../../../src-engine/statistics/series.ts';
import type { Job } from '../format.ts';
import type { Notes } from '../notes.ts';
import { buildSeries } from '../series/build.ts';
import { frameSeries } from '../series/frames.ts';
import type { Measurements } from '../series/measurements.ts';
import { layoutOf, type Column } from './layout.ts';
import { kindInName } from './names.ts';
import { provenMark, readNumber, type DecimalMark } from './numbers.ts';
import { rolesOf } from './roles.ts';
import { RowReader } from './row-reader.ts';
import type { Rows } from './rows.ts';
import { statedInFooter, statedUnit } from './stated.ts';

const EXCERPT = { rows: 5, columns: 30, characters: 60 };

function excerptOf(columns: Column[]) {
  const shown = columns.slice(0, EXCERPT.columns);
  const cut = (text: string) => text.slice(0, EXCERPT.characters);
  return {
    names: shown.map(({ name }) => cut(name)),
    rows: shown[0].cells.slice(0, EXCERPT.rows).map((_, row) => shown.map(({ cells }) => cut(cells[row]))),
  };
}

/** The decimal mark that these columns' first numbers prove, if they agree. */
function markIn(columns: Column[]): DecimalMark | undefined {
  const numbers = columns.flatMap(({ type, cells }) =>
    type === 'number' ? cells.flatMap((cell) => readNumber(cell) ?? []) : [],
  );
  const marks = new Set(numbers.flatMap((number) => provenMark(number) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** A spreadsheet's sum at the foot of a bare column has no label, and would pass for the peak. */
function withoutTotal(values: Float64Array, notes: Notes): Float64Array {
  const above = values.subarray(0, -1);
  const last = values[above.length];
  const isTotal =
    above.length >= 5 &&
    Math.abs(above.reduce((sum, value) => sum + (value || 0), 0) - last) < 1e-9 * last &&
    !above.includes(last);
  if (isTotal) notes.warn('The last value is the sum of the others, so it was left out as a total.');
  return isTotal ? above : values;
}

/** Reads any table: finds its header and the columns that matter, then streams the rest. */
export async function readTable(rows: Rows, job: Job): Promise<Series> {
  const { options, notes } = job;
  const layout = layoutOf(rows);
  notes.reading.excerpt = excerptOf(layout.columns);
  const roles = rolesOf(layout.columns, job);
  const decimal =
    rows.decimal ?? markIn([roles.value]) ?? markIn(layout.columns.filter((column) => column !== roles.time));
  const reader = new RowReader(layout, roles, { ...rows, decimal }, job);
  await rows.each((cells, line) => reader.take(cells, line));
  reader.finish();

  const values = reader.values.finish(notes);
  const times = reader.rows ? reader.times?.finish(reader.values.mark) : undefined;
  const { dimension } = reader.values;
  const namedKind = dimension === 'time' ? 'gaps' : dimension === 'rate' ? undefined : kindInName(roles.value.name);
  const kind = namedKind === 'packets' && (!times || roles.frames) ? undefined : namedKind;
  reader.labels.check(reader.rows, times?.times, ['packets', 'gaps'].includes(options.kind ?? kind ?? ''));
  const data: Measurements = {
    values: times ? values : withoutTotal(values, notes),
    ...times,
    kind,
    unit: dimension ? { value: 1, dimension } : statedUnit(layout, roles),
    unitInCells: dimension !== undefined,
    ...statedInFooter(reader.comments, values),
  };
  if (!roles.frames || options.kind === 'packets') return buildSeries(data, job);
  notes.reading.format = 'video frame trace';
  return frameSeries(data, job);
}
