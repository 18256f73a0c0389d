import { decline, isDeclined } from '../../declined.ts';
import { hurstOf } from '../../statistics/hurst/hurst.ts';
import type { Fitter } from '../fitter.ts';
import { gaussianOf } from '../gaussian.ts';
import { rounded } from '../written.ts';

export const fgn: Fitter = {
  model: 'fgn',
  fit(series) {
    const { whittle } = hurstOf(series);
    if (isDeclined(whittle)) return decline(`Whittle's estimate of H is withheld: ${whittle.notApplicable}`);
    const { fields, notes } = gaussianOf(series);
    return { source: { model: 'fgn', ...fields, hurst: rounded(whittle.hurst) }, notes };
  },
};
