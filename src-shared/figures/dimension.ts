import type { DimensionResult, Trial } from '../../src-engine/simulation/dimension/result.ts';
import { MEASURE_TITLES } from '../tables/measures.ts';
import { estimatePoints, targetGuide } from './estimates.ts';
import type { Figure, FigureSeries } from './figure.ts';

export function trialsFigure({ find, className, target, trials, confirmation }: DimensionResult): Figure {
  const amountOf = (trial: Trial) => trial[find];
  const series = (label: string, style: FigureSeries['style'], stage: Trial['stage']): FigureSeries => ({
    label,
    style,
    draw: 'points',
    points: estimatePoints(
      trials.filter((trial) => trial.stage === stage),
      amountOf,
      ({ estimate }) => estimate,
    ),
  });
  const values = [target.probability, ...trials.flatMap(({ estimate }) => estimate.value ?? [])];
  const answer = confirmation ? [{ axis: 'x' as const, value: amountOf(confirmation), label: 'Shown safe' }] : [];
  return {
    title: 'The links that were tried',
    caption:
      'Rough runs close in. The answer rests on a fresh, precise run whose whole 95% interval is below the target.',
    x:
      find === 'capacity'
        ? { label: 'Capacity', quantity: 'rate' }
        : { label: `Sources of ${className}`, quantity: 'count' },
    y: {
      label: MEASURE_TITLES[target.measure],
      quantity: 'probability',
      log: true,
      min: Math.min(...values) / 2,
      max: Math.min(1, 2 * Math.max(...values)),
    },
    series: [series('Rough run', 0, 'search'), series('Precise run', 'simulation', 'confirm')].filter(
      ({ points }) => points.length > 0,
    ),
    guides: [targetGuide(target), ...answer],
  };
}
