import type { Analysis } from '../../src-engine/analysis/result.ts';
import { isDeclined } from '../../src-engine/declined.ts';
import { formatProbability, formatRate } from '../../src-engine/scenario/format.ts';
import type { Verdict } from '../../src-engine/simulation/result.ts';

/** Whether the link as it stands meets its target, where an exact solver says. */
export function describeStanding({ methods, link, target }: Analysis): { verdict: Verdict; text: string } | null {
  const { exact } = methods;
  if (!exact || isDeclined(exact) || exact.estimate === null) return null;
  const amount =
    exact.estimate === 0 ? `no ${target.measure}` : `${target.measure} of ${formatProbability(exact.estimate)}`;
  const meets = exact.estimate <= target.probability;
  return {
    verdict: meets ? 'safe' : 'unsafe',
    text: `As it stands, at ${formatRate(link.capacity)}, the link ${meets ? 'meets' : 'misses'} the target, with ${amount}.`,
  };
}
