import { counted, formatProbability, formatRate } from '../../scenario/format.ts';
import type { Estimate } from '../result.ts';
import { CAPACITY_DIGITS } from './axis.ts';
import type { DimensionResult, Trial } from './result.ts';

type Findings = Omit<DimensionResult, 'answer' | 'safeCapacity' | 'safeSources' | 'seed' | 'warnings'>;

/** What a trial varied: "2.52 Mb/s", or "112 sources". */
export function describeTrial(
  find: Findings['find'],
  { capacity, sources }: Pick<Trial, 'capacity' | 'sources'>,
): string {
  if (find === 'capacity') return formatRate(capacity, CAPACITY_DIGITS);
  return counted(sources, 'source');
}

function describeEvidence(measure: string, { value, low, high }: Estimate): string {
  if (high === 0) return `there is no ${measure} at all`;
  if (value === null || low === 0) return `${measure} is below ${formatProbability(high)}`;
  const interval = low === high ? '' : ` (95% interval ${formatProbability(low)} to ${formatProbability(high)})`;
  return `${measure} is ${formatProbability(value)}${interval}`;
}

export function describeAnswer(findings: Findings): string {
  const { find, className, target, confirmation, nearestUnsafe, trials, converged } = findings;
  const goal = `the target of ${formatProbability(target.probability)}`;
  const unsafe = nearestUnsafe ? ` The target is missed with ${describeTrial(find, nearestUnsafe)}.` : '';
  if (!confirmation) {
    if (converged && find === 'sources')
      return `The other classes can't be shown to meet ${goal}, even with no ${className}.`;
    if (converged) return `No capacity meets ${goal} with this buffer.`;
    return `Simulation has not shown any ${find === 'capacity' ? 'capacity' : 'number of sources'} to meet ${goal}.${unsafe}`;
  }
  const figure = describeTrial(find, confirmation);
  const evidence = describeEvidence(target.measure, confirmation.estimate);
  const claim =
    find === 'capacity' ? `${figure} meets ${goal}` : `The link meets ${goal} with ${figure} of ${className}`;
  const isClose = trials.some(
    ({ sources, verdict }) => sources === confirmation.sources + 1 && verdict === 'undecided',
  );
  if (converged) return `${claim}: ${evidence}.${isClose ? ' One more is too close to call at this precision.' : ''}`;
  return `${claim}: ${evidence}. ${find === 'capacity' ? 'Less' : 'More'} may do.${unsafe}`;
}
