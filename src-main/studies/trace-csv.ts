import { InputError } from '../../src-engine/input-error.ts';
import { formatCount } from '../../src-engine/scenario/format.ts';
import { spanSlots } from '../../src-engine/statistics/runs.ts';
import type { TaskContext } from '../../src-engine/tasks.ts';
import { writeInBlocks } from '../export/block-writer.ts';
import { LIMITS } from '../import/limits.ts';
import type { Destination } from '../replace-file.ts';

/** Writes a stored series as a column of bits. Returns the options that read it back to the last bit, gaps included. */
export function writeTraceCsv(
  { seriesId, ...destination }: Destination & { seriesId: string },
  { series }: TaskContext,
) {
  const { bits, slotSeconds, gaps = [] } = series(seriesId);
  if (spanSlots(series(seriesId)) > LIMITS.rows) {
    throw new InputError(
      `With its gaps, a trace is over the limit of ${formatCount(LIMITS.rows)} rows: import it again with a longer slot.`,
    );
  }
  const missingBefore = new Map(gaps.map(({ index, slots }) => [index, slots]));
  writeInBlocks(destination, (out) => {
    out.write('bits\n');
    bits.forEach((value, index) => {
      for (let missing = missingBefore.get(index) ?? 0; missing > 0; missing--) out.write('NaN\n');
      out.write(`${value}\n`);
    });
  });
  return { slot: slotSeconds, unit: 'b', kind: 'amounts', decimal: 'point', timeColumn: 'none' } as const;
}
