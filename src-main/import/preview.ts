import { formatCount, formatRate, formatTime } from '../../src-engine/scenario/format.ts';
import { cautionsOn } from '../../src-engine/statistics/cautions.ts';
import { momentsOf } from '../../src-engine/statistics/moments.ts';
import { rateBins } from '../../src-engine/statistics/rate-bins.ts';
import { spanSlots } from '../../src-engine/statistics/runs.ts';
import type { Series } from '../../src-engine/statistics/series.ts';
import type { TracePreview } from '../../src-shared/api/traces.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';

const PLOTTED_BINS = 400;

function rateFigure(series: Series, spanSeconds: number): Figure {
  const bins = rateBins(series, { from: 0, to: spanSeconds }, PLOTTED_BINS);
  const points = bins.map(({ from, rates }) => ({ x: from, y: rates?.meanBps ?? null }));
  return {
    title: 'Rate over time',
    caption: 'Check that the scale is what you expect: a wrong unit or slot shows here.',
    x: { label: 'Time', quantity: 'time', min: 0, max: spanSeconds },
    y: { label: 'Rate', quantity: 'rate', min: 0 },
    series: [{ label: 'Mean', style: 0, draw: 'path', points }],
  };
}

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
  return { facts, figure: rateFigure(series, spanSeconds), warnings: [...warnings, ...cautions] };
}
