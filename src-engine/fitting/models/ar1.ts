import { clamp } from '../../numerics/vectors.ts';
import { momentsOf } from '../../statistics/moments.ts';
import type { Fitter } from '../fitter.ts';
import { gaussianOf } from '../gaussian.ts';
import { rounded } from '../written.ts';

export const ar1: Fitter = {
  model: 'ar1',
  fit(series) {
    const { fields, notes } = gaussianOf(series);
    const correlation = rounded(clamp(momentsOf(series).lag1 ?? 0, -0.99999, 0.99999));
    return { source: { model: 'ar1', ...fields, correlation }, notes };
  },
};
