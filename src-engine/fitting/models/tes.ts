import { nelderMead } from '../../numerics/nelder-mead.ts';
import { sum } from '../../numerics/vectors.ts';
import { autocorrelationBands, autocorrelationOf } from '../../statistics/autocorrelation.ts';
import { lagsWithMemory } from '../../statistics/correlation-laws.ts';
import { sortedBits } from '../../statistics/distribution.ts';
import type { Fitter } from '../fitter.ts';
import { frameOf, histogramOf } from '../marginals.ts';
import { harmonicShares, tesCorrelation, type Step } from '../tes-correlation.ts';
import { rounded } from '../written.ts';

/** ξ and 1 − ξ give the same autocorrelation, so half the range is enough. */
const STITCHINGS = [0.5, 0.625, 0.75, 0.875, 1];
const START_WIDTHS = [-7, -5, -3.5, -2, -1, 0, 1.5];
/** Each further parameter must cut the error by this factor, and by more than a trace's noise, to be kept. */
const PARAMETER_PENALTY = 1.25;
const NOISE = 0.005;

function stepAt([logOddsWidth, drift = 0, rootJump = 0]: number[]): Step {
  const width = Math.max(1e-4, 1 / (1 + Math.exp(-logOddsWidth)));
  // The centre moves on the scale of the width, and the step stays within one turn.
  const centre = ((1 - width) / 2) * Math.sin(drift * width);
  return { width, centre, jump: Math.sin(rootJump * Math.sqrt(width)) ** 2 };
}

function innovationOf({ width, centre, jump }: Step) {
  const [from, to] = [rounded(centre - width / 2), rounded(centre + width / 2)];
  return [
    { from: -0.5, to: from, weight: rounded(jump * (from + 0.5)) },
    { from, to, weight: rounded(1 - jump + jump * width) },
    { from: to, to: 0.5, weight: rounded(jump * (0.5 - to)) },
  ].filter(({ weight }) => weight > 0);
}

/** The trace's own histogram, and a search over stitchings and steps for the nearest autocorrelation. */
export const tes: Fitter = {
  model: 'tes',
  fit(series) {
    const bands = autocorrelationBands(lagsWithMemory(autocorrelationOf(series)), 12);
    const fits = STITCHINGS.flatMap((stitching) => {
      const shares = harmonicShares(sortedBits(series), stitching);
      const error = (point: number[]) => {
        const at = tesCorrelation(shares, stepAt(point));
        return Math.sqrt(sum(bands.map(({ lag, correlation }) => (at(lag) - correlation) ** 2)) / bands.length);
      };
      const search = (starts: number[][]) => {
        const errors = starts.map(error);
        return nelderMead(error, starts[errors.indexOf(Math.min(...errors))], 0.3, 2e-3);
      };
      const even = search(START_WIDTHS.map((width) => [width]));
      const drifting = search(START_WIDTHS.flatMap((width) => [0.2, 0.5, 1, 2, 4, 8].map((drift) => [width, drift])));
      const jumping = search(START_WIDTHS.flatMap((width) => [0.3, 1, 3, 10].map((jump) => [width, 0, jump])));
      return [even, drifting, jumping].map(({ at, value }) => ({
        stitching,
        step: stepAt(at),
        score: (value + NOISE) * PARAMETER_PENALTY ** at.length,
      }));
    });
    const { stitching, step } = fits.reduce((best, next) => (next.score < best.score ? next : best));
    return {
      source: { model: 'tes', ...frameOf(series, histogramOf(series)), innovation: innovationOf(step), stitching },
    };
  },
};
