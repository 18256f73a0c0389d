import { z } from 'zod';
import { InputError } from '../../../src-engine/input-error.ts';
import { counted } from '../../../src-engine/scenario/format.ts';
import type { Job, TraceFormat } from '../format.ts';
import { plainChoices, quoted } from '../notes.ts';
import { buildSeries } from '../series/build.ts';
import { BYTE } from '../series/measurements.ts';
import { perSlot } from '../series/slots.ts';
import { typicalStep } from '../series/timeline.ts';
import { parseJson, shaped } from './document.ts';

const sum = z.object({
  start: z.number(),
  end: z.number(),
  bytes: z.number().min(0).max(1e18),
  omitted: z.boolean().optional(),
});
const report = z.object({
  start: z.object({ timestamp: z.object({ timesecs: z.number() }).optional() }).optional(),
  intervals: z.array(z.object({ sum, sum_bidir_reverse: sum.optional() })),
  error: z.string().optional(),
});

function chosenSums({ intervals }: z.output<typeof report>, { options, notes }: Job) {
  const reverse = intervals.flatMap((interval) => interval.sum_bidir_reverse ?? []);
  if (reverse.length) {
    notes.offer('series', plainChoices(['forward', 'reverse']));
    if (options.series === 'reverse') return reverse;
    if (options.series !== 'forward') throw notes.question('series', 'is needed, as the test ran both ways');
  }
  return intervals.map((interval) => interval.sum);
}

export const iperf3: TraceFormat = {
  name: 'iperf3 report',
  recognises: ({ headText }) => /^\s*\{/.test(headText) && /"(intervals|test_start|connected)"\s*:/.test(headText),
  async read(file, job) {
    const parsed = shaped(report, parseJson(await file.text()));
    const stopped = parsed.error && `iperf3 stopped with ${quoted(parsed.error)}.`;
    const all = chosenSums(parsed, job);
    const sums = all.filter(({ omitted, start, end }) => !omitted && end > start);
    if (!sums.length) throw new InputError(stopped ?? 'The iperf3 report has no data: run it with -i 1 or less.');
    if (stopped) job.notes.warn(stopped);

    const step =
      typicalStep(Float64Array.from([sums[0].start, ...sums.map(({ end }) => end)])) ?? sums[0].end - sums[0].start;
    const slotSeconds = Number(step.toPrecision(3));
    const whole = sums.filter(({ start, end }) => end - start > slotSeconds / 2);
    if (whole.length < all.length)
      job.notes.warn(`Left out ${counted(all.length - whole.length, 'interval')}: the warm-up, or a stub at the end.`);
    const values = Float64Array.from(whole, ({ start, end, bytes }) => perSlot(bytes, end - start, slotSeconds));
    const series = buildSeries({ values, kind: 'amounts', unit: BYTE, slotSeconds }, job);
    return { ...series, startEpochSeconds: parsed.start?.timestamp?.timesecs };
  },
};
