import { formatTime } from '../../src-engine/scenario/format.ts';
import type { RateOverTime } from '../../src-engine/statistics/tasks.ts';
import type { Figure } from './figure.ts';

const TIME_UNITS = [
  { name: 'Days', seconds: 86_400 },
  { name: 'Hours', seconds: 3600 },
  { name: 'Minutes', seconds: 60 },
  { name: 'Seconds', seconds: 1 },
  { name: 'Milliseconds', seconds: 1e-3 },
  { name: 'Microseconds', seconds: 1e-6 },
];

function originName(fromSeconds: number, startEpochSeconds: number | null): string {
  if (startEpochSeconds === null) return fromSeconds > 0 ? formatTime(fromSeconds, 6) : 'the start';
  const stamp = new Date((startEpochSeconds + fromSeconds) * 1000).toJSON() ?? '';
  return `${stamp.slice(0, 10)} ${stamp.slice(11, 19)}`;
}

/** Time runs from the first bin, in a unit that gives round ticks; `secondsAt` turns an x back into the trace's time. */
export function rateFigure({ bins, startEpochSeconds }: RateOverTime): {
  figure: Figure;
  secondsAt(x: number): number;
} {
  const [from, to] = [bins.at(0)?.from ?? 0, bins.at(-1)?.to ?? 0];
  const unit = TIME_UNITS.find(({ seconds }) => to - from >= 3 * seconds) ?? TIME_UNITS[TIME_UNITS.length - 1];
  const points = bins.map((bin) => ({
    x: ((bin.from + bin.to) / 2 - from) / unit.seconds,
    y: bin.rates?.meanBps ?? null,
    low: bin.rates?.leastBps,
    high: bin.rates?.peakBps,
  }));
  const peakBps = Math.max(0, ...points.map(({ high }) => high ?? 0));
  const busiest = points.find(({ high }) => high === peakBps);
  const isBinned = points.some(({ low, high }) => low !== high);
  return {
    secondsAt: (x) => from + x * unit.seconds,
    figure: {
      title: 'Rate over time',
      caption: isBinned
        ? `The line is the mean over ${formatTime((to - from) / bins.length, 2)}; the shading reaches from the quietest slot to the busiest.`
        : 'Each point is one slot.',
      x: {
        label: `${unit.name} after ${originName(from, startEpochSeconds)}`,
        quantity: 'number',
        min: 0,
        max: (to - from) / unit.seconds,
      },
      y: { label: 'Rate', quantity: 'rate', min: 0, max: 1.05 * peakBps || 1 },
      series: [
        { label: 'Rate', style: 0, draw: isBinned ? 'band' : 'path', points },
        // A lone spike is a sliver of shading, easily missed.
        { label: 'Busiest slot', style: 1, draw: 'points', points: busiest ? [{ x: busiest.x, y: peakBps }] : [] },
      ],
    },
  };
}
