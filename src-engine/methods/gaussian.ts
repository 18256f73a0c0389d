import { isDeclined } from '../declined.ts';
import { totalMeanBps } from '../scenario/multiplex.ts';
import { totalOf } from './common/aggregate.ts';
import type { Method } from './method.ts';

const LOG_TWO_PI = Math.log(2 * Math.PI);

/** Courcoubetis, Fouskas and Weber's (6): C = m + σ·√(−ln 2πε²). */
export const gaussian: Method = {
  key: 'gaussian',
  title: 'Gaussian',
  summary: 'Takes the total rate as normally distributed, and ignores the buffer.',
  front: true,
  order: 30,
  rule(classes, { probability }) {
    const variance = totalOf(classes, 'rateVariance');
    if (isDeclined(variance)) return variance;
    const meanBps = totalMeanBps(classes);
    const deviations = Math.sqrt(Math.max(0, -2 * Math.log(probability) - LOG_TWO_PI));
    return {
      capacityBps: () => meanBps + deviations * Math.sqrt(variance),
      logProbability: (capacityBps) =>
        variance > 0 ? -((capacityBps - meanBps) ** 2 / variance + LOG_TWO_PI) / 2 : -Infinity,
    };
  },
};
