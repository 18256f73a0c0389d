import { InputError } from '../../src-engine/input-error.ts';
import { formatCount } from '../../src-engine/scenario/format.ts';

/** Also stated in docs/trace-formats.md. Sizes apply both to a file and to what it unpacks to. */
export const LIMITS = {
  captureBytes: 100e9,
  tableBytes: 4e9,
  /** JSON, XML and workbooks are held in memory whole. */
  documentBytes: 200e6,
  workbookCells: 20e6,
  rows: 20e6,
  slots: 20e6,
  lineCharacters: 1e6,
  /** Real traces pack about tenfold; deflate's ceiling is 1,032. */
  packingRatio: 500,
};

export function checkSize(bytes: number, limitBytes: number): void {
  if (bytes <= limitBytes) return;
  const limit = limitBytes < 1e9 ? `${limitBytes / 1e6} MB` : `${limitBytes / 1e9} GB`;
  throw new InputError(`The file holds more than ${limit}, the limit for its format: split it.`);
}

export function checkRows(rows: number): void {
  if (rows <= LIMITS.rows) return;
  throw new InputError(`The file has more than the limit of ${formatCount(LIMITS.rows)} rows: split it.`);
}
