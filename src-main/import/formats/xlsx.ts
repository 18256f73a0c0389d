import readWorkbook, { type Sheet } from 'read-excel-file/node';
import { InputError } from '../../../src-engine/input-error.ts';
import type { Job, TraceFormat } from '../format.ts';
import { indexByNameOrNumber, plainChoices, quoted } from '../notes.ts';
import type { Rows } from '../table/rows.ts';
import { readTable } from '../table/table.ts';
import { checkWorkbookSize, ZIP_ENTRY } from './workbook-size.ts';

const SAMPLE_ROWS = 500;
/** In a slot this long, a millisecond is 1%. */
const SHORTEST_SAFE_SLOT_SECONDS = 0.1;

/** The library rounds a date down, so one that is stored a hair short of a round time comes out 1 ms early. */
function epochMsOf(date: Date): number {
  const ms = date.getTime();
  return (ms + 1) % 10 === 0 ? ms + 1 : ms;
}

const hasOddMilliseconds = (cell: unknown) => cell instanceof Date && Math.abs(epochMsOf(cell) % 10) > 0;

function cellText(cell: unknown): string {
  // A fourth decimal marks the point as a decimal point, where 1.234 would be in doubt.
  if (typeof cell === 'number') return /^\d{1,3}\.\d{3}$/.test(String(cell)) ? `${cell}0` : String(cell);
  if (!(cell instanceof Date)) return String(cell ?? '');
  if (Number.isNaN(cell.getTime())) return 'an impossible date';
  // A workbook's dates have no zone, and are in 1899 if only a time of day.
  const text = new Date(epochMsOf(cell)).toISOString().slice(0, -1).replace('T', ' ');
  return cell.getUTCFullYear() < 1905 ? text.slice(11) : text;
}

function chooseSheet(sheets: Sheet[], { options: { sheet: wanted }, notes }: Job): Sheet {
  const hasNumbers = ({ data }: Sheet) =>
    data
      .slice(0, SAMPLE_ROWS)
      .filter((row) => row.some((cell) => typeof cell === 'number' || /^\s*\d/.test(cellText(cell)))).length > 2;
  const candidates = sheets.filter(hasNumbers);
  notes.offer('sheet', plainChoices(candidates.map(({ sheet }) => sheet)));
  if (wanted === undefined && candidates.length > 1)
    throw notes.question('sheet', 'is needed, as several sheets hold numbers');
  const names = sheets.map(({ sheet }) => sheet);
  const chosen = wanted === undefined ? (candidates[0] ?? sheets[0]) : sheets[indexByNameOrNumber(names, wanted)];
  if (!chosen) throw notes.question('sheet', `${quoted(String(wanted ?? 1))} is not one of the workbook's sheets`);
  notes.found('sheet', chosen.sheet);
  return chosen;
}

export const xlsx: TraceFormat = {
  name: 'workbook',
  recognises: ({ head }) => head.subarray(0, 4).equals(ZIP_ENTRY),
  async read(file, job) {
    const bytes = await file.bytes();
    checkWorkbookSize(bytes);
    const sheets = await readWorkbook(bytes).catch(() => {
      throw new InputError(
        'The file is a zip, but not a readable xlsx workbook: unpack it, or save the sheet as xlsx or CSV.',
      );
    });
    const { data } = chooseSheet(sheets, job);
    const sample = data.slice(0, SAMPLE_ROWS).map((row) => row.map(cellText));
    const each: Rows['each'] = async (listener) => data.forEach((row, index) => listener(row.map(cellText), index + 1));
    const series = await readTable({ sample, decimal: job.options.decimal, each }, job);
    if (series.slotSeconds < SHORTEST_SAFE_SLOT_SECONDS && data.some((row) => row.some(hasOddMilliseconds))) {
      job.notes.warn(
        "A workbook's dates are read to within 1 ms, which can move traffic between slots this short: give the times as seconds, or as CSV.",
      );
    }
    return series;
  },
};
