import { methodTitle } from '../../src-engine/methods/registry.ts';
import { formatRate } from '../../src-engine/scenario/format.ts';
import type { Measure, Target } from '../../src-engine/scenario/multiplex.ts';
import type { QueueResult, SimulationResult } from '../../src-engine/simulation/result.ts';
import type { Settling } from '../api/runs.ts';
import { isVague } from '../tables/estimate.ts';
import { MEASURE_TITLES } from '../tables/measures.ts';
import { estimatePoints, targetGuide } from './estimates.ts';
import type { Figure, FigureSeries, Point } from './figure.ts';

/** A simulation's estimate of one measure at each buffer. */
export function simulatedSeries({ curve, method }: SimulationResult, measure: Measure): FigureSeries {
  const points = estimatePoints(
    curve,
    (row) => row.buffer,
    (row) => row[measure],
  );
  return { label: method === 'replay' ? 'Replayed' : 'Simulated', style: 'simulation', draw: 'points', points };
}

/** A simulation's own curve over buffers, with no rule beside it. */
export function simulatedCurveFigure(result: SimulationResult): Figure {
  const { target } = result;
  const title = MEASURE_TITLES[target.measure];
  const series = simulatedSeries(result, target.measure);
  return {
    title: `${title} against buffer`,
    caption: 'The same arrivals at each buffer, with 95% intervals. A buffer at which no event was seen has no point.',
    x: { label: 'Buffer', quantity: 'size', log: true },
    y: { label: title, quantity: 'probability', log: true },
    series: series.points.length ? [{ ...series, draw: 'line' }] : [],
    guides: [targetGuide(target)],
  };
}

/** A curve made of a wait or two would stretch both axes, and say nothing. */
const isWellSeen = ({ y, high = 0 }: Point) => !isVague(Number(y), high);

export function delayFigure(result: SimulationResult): Figure {
  const curve = (label: string, style: string, { delay, capacity }: QueueResult): FigureSeries => ({
    label: `${label}, ${formatRate(capacity, 3, 'up')}`,
    style,
    draw: 'line',
    points: estimatePoints(
      delay.survivor,
      (row) => row.seconds,
      (row) => row,
    ),
  });
  const rules = Object.entries(result.alongside).map(([key, queue]) => curve(methodTitle(key), key, queue));
  return {
    title: "Delay under each rule's capacity",
    caption:
      'The share of bits that wait longer than each delay, in an unlimited queue fed the same arrivals. A capacity at which hardly a bit waited, or the queue never settles, has no curve.',
    x: { label: 'Delay', quantity: 'time', log: true },
    y: { label: 'Share of bits that wait longer', quantity: 'probability', log: true, max: 1 },
    series: [curve('This link', 'simulation', result), ...rules].filter(({ points }) => points.some(isWellSeen)),
  };
}

export function settlingFigure(settling: Settling, target: Target): Figure {
  const points = estimatePoints(
    settling,
    (row) => row.seconds,
    (row) => row,
  );
  return {
    title: 'The estimate as it settles',
    caption: 'The band is its 95% interval.',
    x: { label: 'Time by the clock', quantity: 'time', min: 0 },
    y: { label: MEASURE_TITLES[target.measure], quantity: 'probability', log: true },
    series: [{ label: MEASURE_TITLES[target.measure], style: 'simulation', draw: 'band', points }],
  };
}
