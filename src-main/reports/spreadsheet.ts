import Papa from 'papaparse';
import writeExcelFile from 'write-excel-file/node';
import type { AxisQuantity, Axis, Figure } from '../../src-shared/figures/figure.ts';

export type Cell = string | number | null | undefined;
/** Keyed by column header, which carries the unit. */
export type Row = Record<string, Cell>;
export type Sheets = Record<string, Row[]>;

const UNITS: Partial<Record<AxisQuantity, string>> = { size: 'bit', rate: 'bit/s', time: 's' };
const MAX_COLUMN_CHARACTERS = 48;

const headerOf = ({ label, quantity }: Axis, suffix = '') =>
  UNITS[quantity] ? `${label}${suffix} (${UNITS[quantity]})` : `${label}${suffix}`;

const cellOn = ({ names }: Axis, value: number | null) => (names && value !== null ? names[value] : value);

export function figureRows({ x, y, z, series }: Figure): Row[] {
  return series.flatMap(({ label, points }) =>
    points.map((point) => ({
      Series: label,
      [headerOf(x)]: cellOn(x, point.x),
      [headerOf(y)]: cellOn(y, point.y),
      ...(z && { [headerOf(z)]: point.z ?? null }),
      ...(point.low !== undefined && {
        [headerOf(z ?? y, ', low')]: point.low,
        [headerOf(z ?? y, ', high')]: point.high,
      }),
    })),
  );
}

function gridOf(rows: Row[]): { head: string[]; cells: (string | number | null)[][] } {
  const head = [...new Set(rows.flatMap((row) => Object.keys(row).filter((key) => row[key] !== undefined)))];
  const isBlank = (cell: Cell) => cell === undefined || (typeof cell === 'number' && !Number.isFinite(cell));
  return { head, cells: rows.map((row) => head.map((key) => (isBlank(row[key]) ? null : (row[key] ?? null)))) };
}

/** The byte-order mark tells Excel that it is UTF-8. Text that a spreadsheet would run as a formula gets a leading '. */
export function toCsv(rows: Row[]): string {
  const { head, cells } = gridOf(rows);
  return `\ufeff${Papa.unparse([head, ...cells], { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

function excelCell(value: string | number | null) {
  if (typeof value !== 'number') return value === null ? null : { value, type: String };
  return { value, type: Number, ...(value !== 0 && Math.abs(value) < 1e-3 && { format: '0.00E+00' }) };
}

export function toXlsx(sheets: Sheets): Promise<Buffer> {
  const filled = Object.entries(sheets).filter(([, rows]) => rows.length > 0);
  return writeExcelFile(
    filled.map(([sheet, rows]) => {
      const { head, cells } = gridOf(rows);
      const widest = (column: number) =>
        Math.max(
          head[column].length,
          ...cells.slice(0, 200).map((row) => (typeof row[column] === 'string' ? row[column].length : 11)),
        );
      return {
        sheet,
        data: [
          head.map((value) => ({ value, type: String, fontWeight: 'bold' as const })),
          ...cells.map((row) => row.map(excelCell)),
        ],
        columns: head.map((_, column) => ({ width: Math.min(MAX_COLUMN_CHARACTERS, widest(column) + 2) })),
        stickyRowsCount: 1,
      };
    }),
  ).toBuffer();
}
