import { isDeclined } from '../../declined.ts';
import { targetOf } from '../../scenario/multiplex.ts';
import type { LinkScenario } from '../../scenario/schema.ts';
import type { Workers } from '../../tasks.ts';
import { deadlineAfter, secondsUntil } from '../deadline.ts';
import { certain, LOOK_CONFIDENCE, relativeHalfWidth } from '../interval.ts';
import { PlainRun, startRun } from '../plain-run.ts';
import { LEAST_REPLICATIONS } from '../plan.ts';
import { fallbackWarning } from '../rare-events.ts';
import { estimateRare } from '../rare/estimate.ts';
import { isLook } from '../replicate.ts';
import type { Estimate, QueueResult } from '../result.ts';
import type { simulationTasks } from '../tasks.ts';
import type { DimensionOptions } from './result.ts';

interface Probe {
  estimate: Estimate;
  method: QueueResult['method'];
  /** Set where the estimate is too rough for its own interval to give the verdict. */
  verdict?: QueueResult['verdict'];
  /** The time limit ended it. */
  isCutShort: boolean;
  warnings: string[];
}

/** Above this, nobody needs telling why plain simulation was used. */
const COMMON = 1e-3;
/**
 * Plain simulation stops before it is precise only once a link is clearly off the target by this factor over the
 * precision: a short run on clumpy traffic tends to miss its worst clumps, and to look safer than it is.
 */
const FAR = 3;

/** The target's measure on one link: by rare-event simulation where that applies, otherwise plain. */
export async function probe(
  scenario: LinkScenario,
  options: DimensionOptions,
  workers: Workers<typeof simulationTasks>,
  onWait: () => void,
): Promise<Probe> {
  if (scenario.classes.every(({ count }) => count === 0)) {
    return { estimate: certain(0), method: 'plain', isCutShort: false, warnings: [] };
  }
  const context = { scenario, options, workers, deadline: deadlineAfter(options.maxSeconds) };
  const { measure, probability } = targetOf(scenario);
  let declined: string | undefined;
  if (options.method !== 'plain') {
    const rare = await estimateRare(scenario, scenario.link.capacity, options, workers, onWait);
    if (!isDeclined(rare)) {
      const isCutShort = !rare.converged && secondsUntil(context.deadline) === 0;
      return { estimate: rare[measure], method: 'rare', isCutShort, warnings: rare.warnings };
    }
    declined = rare.notApplicable;
  }

  const { run } = await startRun(context, [scenario.link.capacity]);
  if (!(run instanceof PlainRun)) {
    const [{ [measure]: estimate, method, warnings }] = run.results;
    return { estimate, method, isCutShort: false, warnings };
  }
  const isEnough = () => {
    const estimate = run.estimate(0);
    if (!run.plan.links[0].settles[measure] || estimate.low === estimate.high) return true;
    const isFar = Math.abs(Math.log((estimate.value ?? 0) / probability)) > Math.log(FAR / options.precision);
    return (
      relativeHalfWidth(estimate) <= options.precision || (isFar && run.verdict(0, LOOK_CONFIDENCE) !== 'undecided')
    );
  };
  const stoppedBy = await run.advance(() => isLook(run.count, LEAST_REPLICATIONS) && isEnough(), onWait);
  const isCutShort = stoppedBy === 'deadline';
  // A handful of replications can't vouch for their own variance.
  const estimate = run.count < LEAST_REPLICATIONS ? { ...run.estimate(0), low: 0, high: 1 } : run.estimate(0);
  const notes = declined && (estimate.value ?? 0) < COMMON ? [fallbackWarning(declined)] : [];
  const isRough = isCutShort && run.count >= LEAST_REPLICATIONS;
  const verdict = isRough ? run.verdict(0, LOOK_CONFIDENCE) : undefined;
  return { estimate, verdict, method: 'plain', isCutShort, warnings: [...notes, ...run.result(0).warnings] };
}
