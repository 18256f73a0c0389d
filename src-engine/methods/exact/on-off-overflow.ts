import { logAdd } from '../../numerics/log-sum.ts';
import { LOG_NEGLIGIBLE, logDistances, logSumOverAll, modesOf, type OnOffSystem } from './on-off-modes.ts';

/**
 * ln P(queue > buffer) for identical on/off sources (Anick, Mitra and Sondhi, 1982). Every term is positive, so the sum
 * keeps its relative accuracy however small it is. It costs N for each term, of at most N.
 */
export function onOffLogOverflow(system: OnOffSystem, buffer: number): number {
  const { decaying } = modesOf(system);
  const logCommon = logDistances(decaying, 0) - system.sources * Math.log1p(1 / system.lambda);
  let logSum = -Infinity;
  for (let k = 0; k < decaying.length; k++) {
    const theta = decaying[k];
    // The weights sum to less than 1, so this bounds all that is left.
    if (-theta * buffer < logSum + LOG_NEGLIGIBLE) break;
    const logWeight = logCommon - Math.log(theta) - logDistances(decaying, theta, k) + logSumOverAll(system, k, theta);
    logSum = logAdd(logSum, logWeight - theta * buffer);
  }
  return logSum;
}
