import { formatNumber, formatSize } from '../../src-engine/scenario/format.ts';
import type { Characterisation } from '../../src-engine/statistics/characterise.ts';
import { CORRELATION_LAWS } from '../../src-engine/statistics/correlation-laws.ts';
import type { Axis, Figure, FigureSeries, Guide } from './figure.ts';

const CORRELATION: Axis = { label: 'Autocorrelation', quantity: 'number' };
const WINDOW: Axis = { label: 'Window t', quantity: 'time', log: true };
const POISSON: Guide = { axis: 'y', value: 1, label: 'Poisson' };

export function autocorrelationFigures({
  correlation: { firstLags, bands, laws, periodSlots },
}: Characterisation): Figure[] {
  const averaged = periodSlots ? `, averaged over its ${periodSlots}-slot pattern,` : '';
  return [
    {
      title: 'Autocorrelation, first lags',
      caption:
        'How much one slot says about those that follow. Regular spikes are a repeating pattern, such as a group of pictures.',
      x: { label: 'Lag (slots)', quantity: 'count' },
      y: CORRELATION,
      series: [{ label: 'Trace', style: 0, draw: 'bars', points: firstLags.map((y, index) => ({ x: index + 1, y })) }],
    },
    {
      title: 'Autocorrelation and three laws',
      caption: `The autocorrelation${averaged} until it fades, with the three shapes that Krunz and Makowski compare, the closest first.`,
      x: { label: 'Lag k (slots)', quantity: 'count', log: true },
      y: CORRELATION,
      series: [
        {
          label: 'Trace',
          style: 0,
          draw: 'points',
          points: bands.map(({ lag, correlation }) => ({ x: lag, y: correlation })),
        },
        ...laws.map(({ law, beta }): FigureSeries => {
          const { title, at } = CORRELATION_LAWS[law];
          const style = 1 + Object.keys(CORRELATION_LAWS).indexOf(law);
          return { label: title, style, draw: 'path', points: bands.map(({ lag }) => ({ x: lag, y: at(lag, beta) })) };
        }),
      ],
    },
  ];
}

export function dispersionFigures({ idc: { packetBits, points }, idi }: Characterisation): Figure[] {
  const counts: Figure = {
    title: 'Index of dispersion for counts',
    caption: `The variance of the traffic in a window over its mean, in ${packetBits ? `packets of the mean size, ${formatNumber(packetBits / 8)} B` : 'bits'}. It keeps rising for as long as the traffic remembers.`,
    x: WINDOW,
    y: { label: packetBits ? 'IDC' : 'IDC (bits)', quantity: packetBits ? 'number' : 'size', log: true },
    series: [
      { label: 'IDC', style: 0, draw: 'line', points: points.map(({ seconds, index }) => ({ x: seconds, y: index })) },
    ],
    guides: packetBits ? [POISSON] : [],
  };
  const intervals: Figure = {
    title: 'Index of dispersion for intervals',
    caption:
      'The variability of the time that k packets take to arrive. It is flat if the gaps between packets are independent.',
    x: { label: 'Intervals k', quantity: 'count', log: true },
    y: { label: 'IDI', quantity: 'number', log: true },
    series: [
      { label: 'IDI', style: 0, draw: 'line', points: idi.map(({ intervals, index }) => ({ x: intervals, y: index })) },
    ],
    guides: [POISSON],
  };
  return idi.length > 0 ? [counts, intervals] : [counts];
}

export function bandwidthFigure({ bandwidth: { spaces, rows }, meanBps }: Characterisation): Figure {
  return {
    title: 'Effective bandwidth α(s, t)',
    caption:
      'The rate that this traffic takes from a link that overflows on the time scale t. A smaller buffer or a stricter target means a larger s. Long windows are few, so they understate it.',
    x: WINDOW,
    y: { label: 'α(s, t)', quantity: 'rate' },
    series: spaces.map((s, index) => ({
      label: `s = 1 per ${formatSize(1 / s)}`,
      style: index,
      draw: 'line',
      points: rows.map(({ seconds, bps }) => ({ x: seconds, y: bps[index] })),
    })),
    guides: [{ axis: 'y', value: meanBps, label: 'Mean' }],
  };
}
