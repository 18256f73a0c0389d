import { inflateRawSync } from 'node:zlib';
import { InputError } from '../../../src-engine/input-error.ts';
import { formatCount } from '../../../src-engine/scenario/format.ts';
import { checkSize, LIMITS } from '../limits.ts';

export const ZIP_ENTRY = Buffer.from('PK\x03\x04', 'latin1');
const ENTRY_HEADER_BYTES = 30;
const DEFLATED = 8;
const MOST_ENTRIES = 10_000;

/** A is 1, and AA is 27. */
const columnNumber = (letters: string) => [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** The library builds the whole rectangle, so one cell in a far corner would fill the memory. */
function checkCells(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  if (rows * Math.max(1, columns) <= LIMITS.workbookCells) return;
  throw new InputError(
    `A sheet spans more than the limit of ${formatCount(LIMITS.workbookCells)} cells: save it as CSV.`,
  );
}

function inflated(packed: Buffer, mostBytes: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: mostBytes + 1 });
  } catch (error) {
    if (error instanceof RangeError) checkSize(Infinity, LIMITS.documentBytes);
    // Damage is for the library to find: these bytes may only have looked like an entry.
    return Buffer.alloc(0);
  }
}

/** Refuses a workbook that would unpack past the limits. A zip's stated sizes can lie, so each part is unpacked. */
export function checkWorkbookSize(zip: Buffer): void {
  let [bytes, entries] = [0, 0];
  for (
    let at = zip.indexOf(ZIP_ENTRY);
    at >= 0 && at + ENTRY_HEADER_BYTES < zip.length;
    at = zip.indexOf(ZIP_ENTRY, at + 4)
  ) {
    if (++entries > MOST_ENTRIES) throw new InputError('The workbook has too many parts: save the sheet as CSV.');
    const content = zip.subarray(at + ENTRY_HEADER_BYTES + zip.readUInt16LE(at + 26) + zip.readUInt16LE(at + 28));
    const part =
      zip.readUInt16LE(at + 8) === DEFLATED
        ? inflated(content, LIMITS.documentBytes - bytes)
        : content.subarray(0, zip.readUInt32LE(at + 18));
    checkSize((bytes += part.length), LIMITS.documentBytes);
    const cellsAt = part.indexOf('sheetData');
    if (cellsAt >= 0) checkCells(part.toString('latin1', cellsAt));
  }
}
