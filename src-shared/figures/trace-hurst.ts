import { isDeclined } from '../../src-engine/declined.ts';
import { formatNumber } from '../../src-engine/scenario/format.ts';
import type { Characterisation } from '../../src-engine/statistics/characterise.ts';
import type { Figure, FigureSeries, Point } from './figure.ts';

const measured = (points: Point[]): FigureSeries => ({ label: 'Trace', style: 0, draw: 'points', points });
const independent = (points: Point[]): FigureSeries => ({ label: 'Independent slots', style: 8, draw: 'path', points });
const fitted = (hurst: number, points: Point[]): FigureSeries => ({
  label: `H = ${formatNumber(hurst, 2)}`,
  style: 1,
  draw: 'path',
  points,
});

function varianceTimeFigure({
  varianceTime: curve,
  hurst: { varianceTime: fit },
  slotSeconds,
}: Characterisation): Figure {
  const relative = (slots: number, variance: number) => ({
    x: slots * slotSeconds,
    y: variance / slots ** 2 / curve[0].variance,
  });
  const line = isDeclined(fit)
    ? []
    : [
        fitted(
          fit.hurst,
          [fit.fromSlots, fit.toSlots].map((slots) =>
            relative(slots, fit.varianceAtOneSecond * (slots * slotSeconds) ** (2 * fit.hurst)),
          ),
        ),
      ];
  return {
    title: 'Variance-time plot',
    caption:
      "How the variance of the rate falls as it is averaged, with slope 2H\u00a0−\u00a02. The fit allows for the variance that the trace's own mean hides, so it runs above the points.",
    x: { label: 'Window', quantity: 'time', log: true },
    y: { label: "Variance, over one slot's", quantity: 'probability', log: true },
    series: [
      measured(curve.map(({ slots, variance }) => relative(slots, variance))),
      ...line,
      independent(curve.map(({ slots }) => relative(slots, slots * curve[0].variance))),
    ],
  };
}

function rescaledRangeFigures({ hurst: { rescaledRange: fit } }: Characterisation): Figure[] {
  if (isDeclined(fit)) return [];
  return [
    {
      title: 'Rescaled range R/S',
      caption:
        'The range of the running surplus in a block, in standard deviations. H is ½, plus how much faster it grows than for independent slots.',
      x: { label: 'Block (slots)', quantity: 'count', log: true },
      y: { label: 'R/S', quantity: 'number', log: true },
      series: [
        measured(fit.points.map((point) => ({ x: point.slots, y: point.measured }))),
        independent(fit.points.map((point) => ({ x: point.slots, y: point.independent }))),
      ],
    },
  ];
}

function periodogramFigure({ spectrum, hurst: { whittle } }: Characterisation): Figure {
  const along = (key: 'measured' | 'fitted') => spectrum.map((band) => ({ x: band.periodSeconds, y: band[key] }));
  return {
    title: "Periodogram and Whittle's fit",
    caption:
      "The variance at each period, which is 1 throughout for independent slots. Whittle's H is mostly set by short periods: trust it only if the line follows the long ones too.",
    x: { label: 'Period', quantity: 'time', log: true },
    y: { label: 'Power, over the variance', quantity: 'number', log: true },
    series: [measured(along('measured')), ...(isDeclined(whittle) ? [] : [fitted(whittle.hurst, along('fitted'))])],
  };
}

export function hurstFigures(characterisation: Characterisation): Figure[] {
  return [
    periodogramFigure(characterisation),
    varianceTimeFigure(characterisation),
    ...rescaledRangeFigures(characterisation),
  ];
}
