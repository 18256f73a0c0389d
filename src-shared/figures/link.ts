import type { Analysis, BufferCurves } from '../../src-engine/analysis/result.ts';
import { methodTitle } from '../../src-engine/methods/registry.ts';
import { formatRate } from '../../src-engine/scenario/format.ts';
import type { Measure } from '../../src-engine/scenario/multiplex.ts';
import type { SimulationResult } from '../../src-engine/simulation/result.ts';
import { MEASURE_TITLES } from '../tables/measures.ts';
import { targetGuide } from './estimates.ts';
import type { Axis, Figure, FigureSeries, Guide } from './figure.ts';
import { simulatedSeries } from './simulation.ts';

const MEASURE_AXES: Record<Measure, string> = { overflow: 'Overflow (share of time)', loss: 'Loss (share of bits)' };
/** How far below the target a probability axis reaches. */
const DECADES_BELOW_TARGET = 4;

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
  const simulated = simulation && simulatedSeries(simulation, measure);
  const candidates: FigureSeries[] = [
    ...Object.entries(estimates)
      .filter(([key]) => key !== 'exact')
      .map(([key, values]) => ruleSeries(key, bufferBits, values)),
    ...(exact ? [ruleSeries('exact', bufferBits, exact)] : []),
    ...(simulated ? [{ ...simulated, points: simulated.points.filter(({ y }) => Number(y) >= floor) }] : []),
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
