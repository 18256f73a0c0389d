import { formatCount, formatRate, formatTime } from '../../src-engine/scenario/format.ts';
import { cautionsOn } from '../../src-engine/statistics/cautions.ts';
import { momentsOf } from '../../src-engine/statistics/moments.ts';
import { rateBins } from '../../src-engine/statistics/rate-bins.ts';
import { spanSlots } from '../../src-engine/statistics/runs.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import type { TracePreview } from '../../src-shared/api/traces.ts';
import { rateFigure } from '../../src-shared/figures/trace-rate.ts';

const PLOTTED_BINS = 400;

/** What the user checks before a series is stored. */
export function outcomeOf(series: Series, warnings: string[]): TracePreview['outcome'] {
  const { slotSeconds, bits, packets } = series;
  const { mean, peak } = momentsOf(series);
  const spanSeconds = spanSlots(series) * slotSeconds;
  const facts: [string, string][] = [
    ['Mean rate', formatRate(mean / slotSeconds)],
    ['Peak rate', formatRate(peak / slotSeconds)],
    ['Length', formatTime(spanSeconds)],
    ['Slots', `${formatCount(bits.length)} × ${formatTime(slotSeconds)}`],
  ];
  if (packets !== undefined) facts.push(['Packets', formatCount(packets)]);
  const cautions = cautionsOn(series).map((clause) => `The trace ${clause}.`);
  const bins = rateBins(series, { from: 0, to: spanSeconds }, PLOTTED_BINS);
  // Timed from the start, as a file's dates may be on a clock of unknown zone.
  const { figure } = rateFigure({ bins, spanSeconds, startEpochSeconds: null });
  return { facts, figure, warnings: [...warnings, ...cautions] };
}
