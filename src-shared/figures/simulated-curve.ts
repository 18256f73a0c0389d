import type { SimulationResult } from '../../src-engine/simulation/result.ts';
import type { Figure } from './figure.ts';
import { estimatePoints, MEASURE_TITLES, targetGuide } from './link.ts';

/** A simulation's own curve over buffers, with no rule beside it. */
export function simulatedCurveFigure({ curve, target, method }: SimulationResult): Figure {
  const title = MEASURE_TITLES[target.measure];
  const points = estimatePoints(
    curve,
    (row) => row.buffer,
    (row) => row[target.measure],
  );
  const label = method === 'replay' ? 'Replayed' : 'Simulated';
  return {
    title: `${title} against buffer`,
    caption: 'The same arrivals at each buffer, with 95% intervals. A buffer at which no event was seen has no point.',
    x: { label: 'Buffer', quantity: 'size', log: true },
    y: { label: title, quantity: 'probability', log: true },
    series: points.length ? [{ label, style: 'simulation', draw: 'line', points }] : [],
    guides: [targetGuide(target)],
  };
}
