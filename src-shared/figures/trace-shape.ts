import type { RateShape, ReferenceLaw } from '../../src-engine/statistics/shape.ts';
import type { Axis, Figure, FigureSeries } from './figure.ts';

const RATE: Axis = { label: 'Rate in a slot', quantity: 'rate' };
const LAWS: { law: ReferenceLaw; label: string; style: number }[] = [
  { law: 'normal', label: 'Normal', style: 2 },
  { law: 'gamma', label: 'Gamma', style: 1 },
  { law: 'lognormal', label: 'Lognormal', style: 3 },
];

export function shapeFigures({ histogram, quantiles }: RateShape): Figure[] {
  const [least, peak] = [quantiles[0].bps, quantiles[quantiles.length - 1].bps];
  const tail = quantiles.filter(({ probability }) => probability > 0.1);
  const lowest = tail[0].bps;
  const diagonal = [least, peak].map((bps) => ({ x: bps, y: bps }));
  return [
    {
      title: 'Histogram',
      caption: 'The share of slots at each rate.',
      x: RATE,
      y: { label: 'Share of slots', quantity: 'share', min: 0 },
      series: [
        { label: 'Trace', style: 0, draw: 'bars', points: histogram.map(({ bps, share }) => ({ x: bps, y: share })) },
      ],
    },
    {
      title: 'Tail',
      caption:
        'The share of slots that reach each rate, beside three laws of the same mean and variance. A law that lies below the trace understates its bursts.',
      x: { ...RATE, log: lowest > 0 && peak > 100 * lowest, min: lowest, max: peak + 0.1 * (peak - least) },
      y: { label: 'Share of slots', quantity: 'probability', log: true, max: 1 },
      series: [
        {
          label: 'Trace',
          style: 0,
          draw: 'points',
          points: tail.map(({ bps, shareReaching }) => ({ x: bps, y: shareReaching })),
        },
        ...LAWS.map(({ law, ...look }): FigureSeries => {
          const points = tail.map(({ probability, references }) => ({ x: references[law], y: 1 - probability }));
          return { ...look, draw: 'path', points };
        }),
      ],
    },
    {
      title: 'Q-Q plot',
      caption: "Each law's quantiles against the trace's. A law that fits follows the diagonal.",
      x: { label: "The trace's quantile", quantity: 'rate' },
      y: { label: "The law's quantile", quantity: 'rate', max: peak + 0.5 * (peak - least) },
      series: [
        ...LAWS.map(({ law, ...look }): FigureSeries => {
          return {
            ...look,
            draw: 'points',
            points: quantiles.map(({ bps, references }) => ({ x: bps, y: references[law] })),
          };
        }),
        { label: 'Equal', style: 8, draw: 'path', points: diagonal },
      ],
    },
  ];
}
