import { closeSync, openSync } from 'node:fs';
import { InputError } from '../../src-engine/input-error.ts';
import { formatCount } from '../../src-engine/scenario/format.ts';
import { spanSlots } from '../../src-engine/statistics/runs.ts';
import type { TaskContext } from '../../src-engine/tasks.ts';
import { BlockWriter } from '../export/block-writer.ts';
import { LIMITS } from '../import/limits.ts';

/** Writes a stored series as a column of bits. Returns the options that read it back to the last bit, gaps included. */
export function writeTraceCsv({ seriesId, path }: { seriesId: string; path: string }, { series }: TaskContext) {
  const { bits, slotSeconds, gaps = [] } = series(seriesId);
  if (spanSlots(series(seriesId)) > LIMITS.rows) {
    throw new InputError(
      `With its gaps, a trace is over the limit of ${formatCount(LIMITS.rows)} rows: import it again with a longer slot.`,
    );
  }
  const missingBefore = new Map(gaps.map(({ index, slots }) => [index, slots]));
  const file = openSync(path, 'w');
  try {
    const writer = new BlockWriter(file);
    writer.write('bits\n');
    bits.forEach((value, index) => {
      for (let missing = missingBefore.get(index) ?? 0; missing > 0; missing--) writer.write('NaN\n');
      writer.write(`${value}\n`);
    });
    writer.flush();
  } finally {
    closeSync(file);
  }
  return { slot: slotSeconds, unit: 'b', kind: 'amounts', decimal: 'point', timeColumn: 'none' } as const;
}
