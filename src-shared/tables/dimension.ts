import { describeTrial } from '../../src-engine/simulation/dimension/answer.ts';
import type { DimensionResult } from '../../src-engine/simulation/dimension/result.ts';
import { formatEstimate, formatInterval } from './estimate.ts';
import { MEASURE_TITLES } from './measures.ts';
import type { TextTable } from './table.ts';

const STAGES = { search: 'rough', confirm: 'precise' };
const METHODS = { plain: 'plain', rare: 'rare-event', replay: 'replay' };

/** Every link that was tried, in order. */
export function trialTable({ find, className, target, trials }: DimensionResult): TextTable {
  return {
    head: [
      find === 'capacity' ? 'Capacity' : className,
      MEASURE_TITLES[target.measure],
      '95% interval',
      'Verdict',
      'Run',
    ],
    rows: trials.map((trial) => [
      describeTrial(find, trial),
      formatEstimate(trial.estimate),
      formatInterval(trial.estimate),
      trial.verdict,
      `${STAGES[trial.stage]}, ${METHODS[trial.method]}`,
    ]),
  };
}
