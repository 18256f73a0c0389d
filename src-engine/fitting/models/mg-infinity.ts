import { clamp } from '../../numerics/vectors.ts';
import { autocorrelationOf } from '../../statistics/autocorrelation.ts';
import { fitLaw } from '../../statistics/correlation-laws.ts';
import type { Fitter } from '../fitter.ts';
import { frameOf, gammaParetoNotes, gammaParetoOf } from '../marginals.ts';
import { withoutMemory } from '../memory.ts';
import { rounded } from '../written.ts';

/** Krunz and Makowski, section 4: exp(−β√k) by least squares, and a Gamma/Pareto marginal. */
export const mgInfinity: Fitter = {
  model: 'mg-infinity',
  fit: (series) =>
    withoutMemory(series) ?? {
      source: {
        model: 'mg-infinity',
        ...frameOf(series, gammaParetoOf(series)),
        beta: rounded(clamp(fitLaw('squareRoot', autocorrelationOf(series)).beta, 0.001, 20)),
      },
      notes: gammaParetoNotes(series),
    },
};
