import type { Analysis, Verdict } from '../../src-engine/analysis/result.ts';
import { isDeclined } from '../../src-engine/declined.ts';
import { formatProbability, formatRate } from '../../src-engine/scenario/format.ts';

/** Whether the link as it stands meets its target, where an exact solver says. */
export function describeStanding({ methods, link, target }: Analysis): { verdict: Verdict; text: string } | null {
  const { exact } = methods;
  if (!exact || isDeclined(exact) || exact.estimate === null) return null;
  const amount =
    exact.estimate === 0 ? `no ${target.measure}` : `${target.measure} of ${formatProbability(exact.estimate)}`;
  return {
    verdict: exact.estimate <= target.probability ? 'safe' : 'unsafe',
    text: `The link as it stands, at ${formatRate(link.capacity)}, has ${amount}.`,
  };
}
