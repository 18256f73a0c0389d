import type { Analysis, BufferCurves } from '../../src-engine/analysis/result.ts';
import { methodTitle } from '../../src-engine/methods/registry.ts';
import { formatProbability, formatRate } from '../../src-engine/scenario/format.ts';
import type { Measure, Target } from '../../src-engine/scenario/multiplex.ts';
import type { Estimate, QueueResult, SimulationResult } from '../../src-engine/simulation/result.ts';
import type { Settling } from '../api/runs.ts';
import type { Axis, Figure, FigureSeries, Guide, Point } from './figure.ts';

export const MEASURE_TITLES: Record<Measure, string> = { overflow: 'Overflow', loss: 'Loss' };
const MEASURE_AXES: Record<Measure, string> = { overflow: 'Overflow (share of time)', loss: 'Loss (share of bits)' };
/** How far below the target a probability axis reaches. */
const DECADES_BELOW_TARGET = 4;

export function targetGuide({ probability }: Target): Guide {
  return { axis: 'y', value: probability, label: `Target ${formatProbability(probability)}` };
}

/** No point where no event was seen: a bound is not a value. */
export function estimatePoints<Row>(rows: Row[], x: (row: Row) => number, estimate: (row: Row) => Estimate): Point[] {
  return rows.flatMap((row) => {
    const { value, low, high } = estimate(row);
    return value ? [{ x: x(row), y: value, low, high }] : [];
  });
}

function ruleSeries(
  key: string,
  bufferBits: number[],
  values: (number | null)[],
  label = methodTitle(key),
): FigureSeries {
  return { label, style: key, draw: 'line', points: bufferBits.map((x, i) => ({ x, y: values[i] })) };
}

function bufferAxis(bufferBits: number[]): Axis {
  const [min, max] = [bufferBits[0], bufferBits[bufferBits.length - 1]];
  return { label: 'Buffer', quantity: 'size', min, max, log: min > 0 && max / min > 50 };
}

const bufferGuide = ({ link }: Analysis): Guide => ({ axis: 'x', value: link.buffer, label: 'This buffer' });

export function lossFigure(
  measure: Measure,
  analysis: Analysis,
  curves: BufferCurves,
  simulation?: SimulationResult | null,
): Figure {
  const { bufferBits, estimates } = curves;
  const floor = 10 ** (Math.floor(Math.log10(analysis.target.probability)) - DECADES_BELOW_TARGET);
  const exact = curves.exact[measure];
  const simulated = estimatePoints(
    simulation?.curve ?? [],
    (row) => row.buffer,
    (row) => row[measure],
  );
  const candidates: FigureSeries[] = [
    ...Object.entries(estimates)
      .filter(([key]) => key !== 'exact')
      .map(([key, values]) => ruleSeries(key, bufferBits, values)),
    ...(exact ? [ruleSeries('exact', bufferBits, exact)] : []),
    {
      label: simulation?.method === 'replay' ? 'Replayed' : 'Simulated',
      style: 'simulation',
      draw: 'points',
      points: simulated.filter(({ y }) => Number(y) >= floor),
    },
  ];
  const series = candidates.filter(({ points }) => points.some(({ y }) => y !== null && y >= floor));
  // A replay's curve ends abruptly, well above the floor: the axis needn't go on without it.
  const lowest = Math.min(
    analysis.target.probability,
    ...series.flatMap(({ points }) => points.map(({ y }) => y || 1)),
  );
  const min = Math.max(floor, 10 ** (Math.floor(Math.log10(lowest)) - 1));
  const ending = exact?.includes(0) ? ' The exact curve ends where it falls to zero.' : '';
  return {
    title: `${MEASURE_TITLES[measure]} against buffer`,
    caption: `At ${formatRate(analysis.link.capacity)}. A rule whose curve lies below the exact or simulated one promises more than the link gives.${ending}`,
    x: bufferAxis(bufferBits),
    y: { label: MEASURE_AXES[measure], quantity: 'probability', log: true, min, max: 1 },
    series,
    guides: [...(measure === analysis.target.measure ? [targetGuide(analysis.target)] : []), bufferGuide(analysis)],
  };
}

export function utilizationFigure(analysis: Analysis, { bufferBits, utilization }: BufferCurves): Figure {
  const series = Object.entries(utilization)
    .filter(([, values]) => values.some((value) => value !== null))
    .map(([key, values]) =>
      ruleSeries(key, bufferBits, values, key === 'exact' ? 'Best attainable (exact)' : undefined),
    );
  const reading = series.some(({ style }) => style === 'exact')
    ? 'A rule above the best attainable misses the target; one far below it wastes the link.'
    : 'No exact solver gives the best attainable here, so audit a rule before you trust a high curve.';
  return {
    title: 'Utilization against buffer',
    caption: `How full the link runs when it is loaded as far as each rule allows. ${reading}`,
    x: bufferAxis(bufferBits),
    y: { label: 'Utilization', quantity: 'share', min: 0, max: 1.04 },
    series,
    guides: [bufferGuide(analysis)],
  };
}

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
      'The share of bits that wait longer than each delay, in an unlimited queue fed the same arrivals. A capacity at which no bit waited, or the queue never settles, has no curve.',
    x: { label: 'Delay', quantity: 'time', log: true },
    y: { label: 'Share of bits that wait longer', quantity: 'probability', log: true, max: 1 },
    series: [curve('This link', 'simulation', result), ...rules].filter(({ points }) => points.length > 0),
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
