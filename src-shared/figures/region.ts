import type { Region } from '../../src-engine/analysis/region.ts';
import { methodTitle } from '../../src-engine/methods/registry.ts';
import type { Figure, FigureSeries } from './figure.ts';

function truthOf({ boundaries: { exact } }: Region): string {
  if (!exact) return 'No exact solver applies to these classes together, so audit a mix before you rely on it.';
  return exact.every(({ up }) => up !== null)
    ? 'A rule that passes outside the exact boundary admits mixes that miss the target.'
    : 'The exact boundary is drawn only where the mix is small enough to solve.';
}

export function regionFigure(region: Region): Figure {
  const { across, up, boundaries } = region;
  const rules = Object.entries(boundaries).map(([key, boundary]): FigureSeries => {
    const points = boundary.map((point) => ({ x: point.across, y: point.up }));
    const last = points[points.length - 1];
    const whole = points.every(({ y }) => y !== null);
    // Past the last count nothing more fits, so the boundary drops to the axis.
    if (whole && last.y) points.push({ x: last.x, y: 0 });
    return { label: methodTitle(key), style: key, draw: whole ? 'line' : 'points', points };
  });
  return {
    title: 'Admissible region',
    caption: `Each rule admits every mix on or below its line, at this capacity and buffer. ${truthOf(region)}`,
    x: { label: `Sources of ${across.name}`, quantity: 'count', min: 0 },
    y: { label: `Sources of ${up.name}`, quantity: 'count', min: 0 },
    series: [
      ...rules,
      { label: 'This scenario', style: 'simulation', draw: 'points', points: [{ x: across.count, y: up.count }] },
    ],
  };
}
