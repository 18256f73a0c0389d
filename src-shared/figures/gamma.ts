import { isDeclined } from '../../src-engine/declined.ts';
import type { GammaStudy } from '../../src-engine/statistics/gamma-study.ts';
import type { ClassGammaStudy } from '../../src-engine/statistics/tasks.ts';
import type { Axis, Figure, FigureSeries, Guide } from './figure.ts';

const GAMMA: Axis = { label: 'γ (bits²/s)', quantity: 'number', log: true };
const WINDOW: Axis = { label: 'Window', quantity: 'time', log: true };

function modelGuide({ modelGamma }: GammaStudy, label: string, valueAt = (gamma: number) => gamma): Guide[] {
  return modelGamma && !isDeclined(modelGamma) ? [{ axis: 'y', value: valueAt(modelGamma), label }] : [];
}

function windowGuide({ estimate }: GammaStudy): Guide[] {
  return estimate.settled ? [{ axis: 'x', value: estimate.windowSeconds, label: 'Chosen window' }] : [];
}

/** Courcoubetis, Fouskas and Weber's Figures 2 and 3. */
export function gammaConvergenceFigure(study: GammaStudy): Figure {
  const { readings } = study;
  const series: FigureSeries[] = [
    {
      label: 'Estimate',
      style: 8,
      draw: 'path',
      points: readings.map(({ seconds, gamma }) => ({ x: seconds, y: gamma })),
    },
    {
      label: 'Settled, with its 95% interval',
      style: 0,
      draw: 'points',
      points: readings
        .filter(({ settled }) => settled)
        .map(({ seconds, gamma, low, high }) => ({ x: seconds, y: gamma, low, high })),
    },
  ];
  return {
    title: 'γ against observation time',
    caption:
      'What an on-line meter would report after watching for this long. Each reading chooses its own window from the traffic seen so far.',
    x: { label: 'Observation time', quantity: 'time', log: true },
    y: GAMMA,
    series: series.filter(({ points }) => points.length > 0),
    guides: modelGuide(study, 'True γ'),
  };
}

export function gammaWindowFigure(study: GammaStudy): Figure {
  const points = study.estimate.byWindow.map(({ windowSeconds, gamma }) => ({ x: windowSeconds, y: gamma }));
  return {
    title: 'γ against the window',
    caption:
      'The variance of the bits in a window, over its length. It levels off at γ; if it keeps climbing, the traffic has no γ on these time scales.',
    x: WINDOW,
    y: GAMMA,
    series: [{ label: 'Measured', style: 0, draw: 'line', points }],
    guides: [...modelGuide(study, 'True γ'), ...windowGuide(study)],
  };
}

/** `exactBps` is what each source really needs, where that is known. */
export function eStarWindowFigure(study: ClassGammaStudy, theta: number, exactBps?: number): Figure {
  const eStar = (gamma: number) => study.meanBps + (theta * gamma) / 2;
  const points = study.estimate.byWindow.map(({ windowSeconds, gamma }) => ({ x: windowSeconds, y: eStar(gamma) }));
  const exact: FigureSeries[] = exactBps
    ? [{ label: 'Exact need', style: 'exact', draw: 'path', points: points.map(({ x }) => ({ x, y: exactBps })) }]
    : [];
  return {
    title: 'E* against the window',
    caption:
      "The capacity that E* would give one source, at this link's buffer and target, if γ were read at each window.",
    x: WINDOW,
    y: { label: 'E* of one source', quantity: 'rate', log: true },
    series: [{ label: 'E*', style: 'e-star', draw: 'line', points }, ...exact],
    guides: [...modelGuide(study, 'E* at the true γ', eStar), ...windowGuide(study)],
  };
}
