import { isDeclined } from '../../src-engine/declined.ts';
import type { GammaStudy } from '../../src-engine/statistics/gamma-study.ts';
import type { ClassGammaStudy } from '../../src-engine/statistics/tasks.ts';
import { gammaUnit } from '../tables/measurements.ts';
import type { Axis, Figure, FigureSeries, Guide, Point } from './figure.ts';

const WINDOW: Axis = { label: 'Window', quantity: 'time', log: true };

/** What is plotted for a γ. */
interface Scale {
  axis: Axis;
  of(gamma: number): number;
}

/** A settled estimate is read on a plain axis; one that runs away needs a logarithmic one. */
function gammaScale({ estimate }: GammaStudy): Scale {
  const { name, size } = gammaUnit(estimate.gamma);
  const top = Math.max(2 * estimate.gamma, ...estimate.byWindow.map(({ gamma }) => gamma));
  const range = estimate.settled ? { min: 0, max: top / size } : { log: true };
  const label = `γ, in ${name}`;
  return { axis: { label, quantity: 'number', ...range }, of: (gamma) => gamma / size };
}

function pointAt(x: number, { gamma, low, high }: { gamma: number; low: number; high: number }, { of }: Scale): Point {
  return { x, y: of(gamma), low: of(low), high: of(high) };
}

function byWindow({ estimate }: GammaStudy, scale: Scale): Point[] {
  return estimate.byWindow.map((point) => pointAt(point.windowSeconds, point, scale));
}

/** The model's own γ, or else the estimate if it has settled. */
function limitGuides({ modelGamma, estimate }: GammaStudy, { of }: Scale): Guide[] {
  if (modelGamma && !isDeclined(modelGamma)) return [{ axis: 'y', value: of(modelGamma), label: 'True γ' }];
  return estimate.settled ? [{ axis: 'y', value: of(estimate.gamma), label: 'Estimate' }] : [];
}

/** Courcoubetis, Fouskas and Weber's Figures 2 and 3. */
export function gammaConvergenceFigure(study: GammaStudy): Figure {
  const scale = gammaScale(study);
  const all = study.readings.map(({ seconds, gamma }) => ({ x: seconds, y: scale.of(gamma) }));
  const settled = study.readings.flatMap((reading) =>
    reading.settled ? pointAt(reading.seconds, reading, scale) : [],
  );
  const series: FigureSeries[] = [
    { label: 'Reading', style: 8, draw: 'path', points: all },
    { label: 'Settled, with its 95% interval', style: 0, draw: 'points', points: settled },
  ];
  return {
    title: 'γ against observation time',
    caption:
      'What an on-line meter would report after watching for this long. Each reading chooses its own window from the traffic seen so far.',
    // With room at the end for the guide's label.
    x: { label: 'Observation time', quantity: 'time', log: true, max: 2 * all[all.length - 1].x },
    y: scale.axis,
    series: series.filter(({ points }) => points.length > 0),
    guides: limitGuides(study, scale),
  };
}

export function gammaWindowFigure(study: GammaStudy): Figure {
  const scale = gammaScale(study);
  return {
    title: 'γ against the window',
    caption:
      'The variance of the bits in a window, over its length, with its sampling error shaded. It levels off at γ; if it keeps climbing, there is no γ on these time scales.',
    x: WINDOW,
    y: scale.axis,
    series: [{ label: 'Measured', style: 0, draw: 'band', points: byWindow(study, scale) }],
    guides: limitGuides(study, scale),
  };
}

/** `exactBps` is what one source really needs, where that is known. */
export function eStarWindowFigure(study: ClassGammaStudy, theta: number, exactBps?: number): Figure {
  const scale: Scale = {
    axis: { label: 'E* of one source', quantity: 'rate', log: !study.estimate.settled },
    of: (gamma) => study.meanBps + (theta * gamma) / 2,
  };
  const points = byWindow(study, scale);
  const exact: FigureSeries[] = exactBps
    ? [{ label: 'Exact need', style: 'exact', draw: 'path', points: points.map(({ x }) => ({ x, y: exactBps })) }]
    : [];
  return {
    title: 'E* against the window',
    caption:
      "The capacity that E* would give one source, at this link's buffer and target, if γ were read at each window.",
    x: WINDOW,
    y: scale.axis,
    series: [{ label: 'E*', style: 'e-star', draw: 'band', points }, ...exact],
    guides: limitGuides(study, scale),
  };
}
