import { InputError } from '../../../src-engine/input-error.ts';
import { counted, formatTime } from '../../../src-engine/scenario/format.ts';
import { LINE_END } from '../decode.ts';
import type { TraceFormat } from '../format.ts';
import { lineFault, plainChoices, quoted } from '../notes.ts';
import { buildSeries } from '../series/build.ts';
import { BYTE_A_SECOND } from '../series/measurements.ts';

const START = /^\s*\d{9,10}([ \t]+-?\d+){2}\s*\n\s*\d{9,10}([ \t]+\d+){4}[ \t]*\n/;
const ROW = /^\d+(\s+\d+(\.\d+)?){4}$/;

/** Time, mean in, mean out, highest in, highest out: the newest first. */
function rowsOf(text: string): number[][] {
  const lines = text.split(LINE_END).map((line) => line.trim());
  const counters = lines.findIndex(Boolean);
  return lines.flatMap((line, index) => {
    if (!line || index === counters) return [];
    if (!ROW.test(line)) throw lineFault(index + 1, `${quoted(line)} is not an MRTG row of a time and four rates`);
    return [line.split(/\s+/).map(Number)];
  });
}

/** Each row covers the time since the row below it. The first two are parts of a step, and older ones are averaged. */
function finestRows(rows: number[][]): { rows: number[][]; stepSeconds: number } {
  const steps = rows.slice(1).map(([time], i) => rows[i][0] - time);
  const first = steps.findIndex((step, i) => step > 0 && step === steps[i + 1] && step === steps[i + 2]);
  if (first < 0) throw new InputError('The MRTG log has too few rows at a regular step.');
  const end = steps.findIndex((step, i) => i > first && step !== steps[first]);
  return { rows: rows.slice(first, end < 0 ? undefined : end), stepSeconds: steps[first] };
}

export const mrtg: TraceFormat = {
  name: 'MRTG log',
  recognises: ({ headText }) => START.test(headText),
  async read(file, job) {
    const { options, notes } = job;
    const all = rowsOf(await file.text());
    const { rows, stepSeconds } = finestRows(all);
    // A young log is filled up with zeros for the time before MRTG first ran.
    const measured = rows.slice(0, rows.findLastIndex(([, ...rates]) => rates.some(Boolean)) + 1 || undefined);
    if (measured.length < rows.length)
      notes.warn(
        `Left out the oldest ${counted(rows.length - measured.length, 'row')} of zeros, from before logging began.`,
      );

    const direction = options.direction ?? (['3', 'out'].includes(String(options.column)) ? 'out' : 'in');
    if (direction === 'out' && !options.direction) notes.applies('column');
    notes.offer('direction', plainChoices(['in', 'out']));
    notes.found('direction', direction);
    notes.warn(
      `Read the ${direction}bound traffic at the log's finest step, ${formatTime(stepSeconds)}; ${counted(all.length - rows.length, 'row')} of other lengths were left out.`,
    );
    const times = Float64Array.from(measured, ([end]) => end - stepSeconds);
    const values = Float64Array.from(measured, (row) => row[direction === 'in' ? 1 : 2]);
    return buildSeries(
      { values, times, clock: 'utc', kind: 'rates', unit: BYTE_A_SECOND, slotSeconds: stepSeconds },
      job,
    );
  },
};
