import type { LoadSweep } from '../../src-engine/satellite/load-sweep.ts';
import type { SatelliteResult } from '../../src-engine/satellite/result.ts';
import { variantIndex, variantLabel, type Variant } from '../../src-engine/satellite/variants.ts';
import type { Estimate } from '../../src-engine/simulation/result.ts';
import type { Axis, Figure, FigureSeries, Guide, Point } from './figure.ts';

/** Results at a rising number of terminals: one variant's, or one traffic mix's. */
export interface LabelledCurve {
  label: string;
  style: number;
  points: SatelliteResult[];
}

const LOAD: Axis = { label: 'Offered load', quantity: 'share', min: 0, max: 1.05 };

export function variantCurves({ curves }: LoadSweep): LabelledCurve[] {
  return curves.map((curve) => ({ label: variantLabel(curve), style: variantIndex(curve), points: curve.points }));
}

/** One variant's curve in each scenario that has been swept with it. */
export function scenarioCurves(scenarios: { name: string; sweep?: LoadSweep }[], variant: Variant): LabelledCurve[] {
  return scenarios.flatMap(({ name, sweep }, style) => {
    const points = sweep?.curves.find((curve) => variantIndex(curve) === variantIndex(variant))?.points;
    return points?.length ? [{ label: name, style, points }] : [];
  });
}

function seriesOf(curves: LabelledCurve[], pointOf: (result: SatelliteResult) => Omit<Point, 'x'>): FigureSeries[] {
  return curves
    .map(({ label, style, points }): FigureSeries => {
      return { label, style, draw: 'line', points: points.map((result) => ({ x: result.load, ...pointOf(result) })) };
    })
    .filter(({ points }) => points.some(({ y }) => y !== null));
}

function seen(estimate: Estimate | null): Omit<Point, 'x'> {
  return estimate?.value ? { y: estimate.value, low: estimate.low, high: estimate.high } : { y: null };
}

function guideAt(axis: Guide['axis'], value: number | null | undefined, label: string): Guide[] {
  return value ? [{ axis, value, label }] : [];
}

/** Undefined where the curves have different targets. */
function sharedTarget(curves: LabelledCurve[], measure: keyof SatelliteResult['target']): number | null | undefined {
  const targets = new Set(curves.flatMap(({ points }) => points.map(({ target }) => target[measure])));
  return targets.size === 1 ? [...targets][0] : undefined;
}

function delayAgainstLoad(curves: LabelledCurve[]): Figure {
  return {
    title: 'Data delay against load',
    caption:
      'The mean time from arrival at a terminal to delivery on the ground. A curve ends where the network is overloaded, and its delay has no steady value.',
    x: LOAD,
    y: { label: 'Mean delay', quantity: 'time' },
    series: seriesOf(curves, ({ delay }) => ({ y: delay?.mean ?? null, ...delay?.meanInterval })),
    guides: guideAt('y', sharedTarget(curves, 'delay'), 'Limit'),
  };
}

function lossAgainstLoad(curves: LabelledCurve[]): Figure {
  const bounds = seriesOf(curves, ({ loss }) => ({ y: loss?.value === null ? loss.high : null }));
  return {
    title: 'Real-time loss against load',
    caption:
      'The share of real-time cells that got no slot. A dashed curve is an upper bound: no cell was lost in those runs. Pre-assigned and piggyback requests lose the same, so their curves coincide.',
    x: LOAD,
    y: { label: 'Loss', quantity: 'probability', log: true },
    series: [
      ...seriesOf(curves, ({ loss }) => seen(loss)),
      ...bounds.map((series) => ({ ...series, label: `${series.label} (bound)`, dashed: true })),
    ],
    guides: guideAt('y', sharedTarget(curves, 'loss'), 'Target'),
  };
}

function cellsLostAgainstLoad(curves: LabelledCurve[]): Figure {
  return {
    title: 'Real-time cells lost against load',
    caption: 'At all terminals together. A straight line through zero means that each loses the same at any load.',
    x: LOAD,
    y: { label: 'Cells lost a second', quantity: 'number', min: 0 },
    series: seriesOf(curves, ({ cellsLostPerSecond: lost }) =>
      lost?.value === null ? { y: 0, low: 0, high: lost.high } : seen(lost),
    ),
  };
}

/** The charts of a load sweep, without those that have nothing to show. */
export function loadFigures(curves: LabelledCurve[]): Figure[] {
  return [delayAgainstLoad, lossAgainstLoad, cellsLostAgainstLoad]
    .map((build) => build(curves))
    .filter(({ series }) => series.length > 0);
}

/** Undefined where there is no data, or its delay has no steady value. */
export function dataDelayDistribution({ delay }: SatelliteResult): Figure | undefined {
  if (!delay?.survivor.length) return undefined;
  const points = delay.survivor.map(({ seconds, ...estimate }) => ({ x: seconds, ...seen(estimate) }));
  return {
    title: 'Data delay distribution',
    caption:
      'The share of data cells that take longer than each delay, with its 95% interval. Cells that catch a free slot take one round trip; those that wait for their request take two.',
    x: { label: 'Delay', quantity: 'time' },
    y: { label: 'Share of cells later', quantity: 'probability', log: true, max: 1 },
    series: [{ label: 'Data cells', style: 'simulation', draw: 'band', points }],
    guides: guideAt('x', delay.mean, 'Mean'),
  };
}
