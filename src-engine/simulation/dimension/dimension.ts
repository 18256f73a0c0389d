import { Random } from '../../numerics/random.ts';
import { targetOf } from '../../scenario/multiplex.ts';
import type { LinkScenario } from '../../scenario/schema.ts';
import type { Workers } from '../../tasks.ts';
import { deadlineAfter, fractionDone, secondsUntil } from '../deadline.ts';
import { verdictOf, type SimulationProgress } from '../result.ts';
import type { simulationTasks } from '../tasks.ts';
import { describeAnswer, describeTrial } from './answer.ts';
import { capacityAxis, sourcesAxis } from './axis.ts';
import { probe } from './probe.ts';
import type { DimensionOptions, DimensionQuestion, DimensionResult, Trial } from './result.ts';
import { Search } from './search.ts';
import type { dimensionTasks } from './tasks.ts';

const DIMENSION_STREAM = -3;
const SEARCH_PRECISION = 0.3;
const LOOSEST_PRECISION = 0.4;
const MOST_TRIALS = 60;
const USUAL_TRIALS = 6;
/** Each trial may take this share of the time that is left, so that there is always some to confirm an answer. */
const TRIAL_SHARE = 0.5;
const SEARCH_SHARE = 0.95;

const OUT_OF_REACH =
  'The target is too rare to show in the time allowed, and rare-event simulation could not help. Allow more time, or ' +
  'fit a Markov or Gaussian model to the traffic.';
const OUT_OF_TIME =
  'Time ran out before the search had closed in at the precision asked for. A longer limit may tighten it.';

/**
 * The least capacity, or most sources, that simulation shows to be safe. Every trial has random numbers of its own, and
 * the answer rests on one whose link was chosen before they were drawn, so the search can't flatter it.
 */
export async function dimension(
  scenario: LinkScenario,
  { find, className }: DimensionQuestion,
  options: DimensionOptions,
  workers: Workers<typeof simulationTasks & typeof dimensionTasks>,
  onProgress?: (progress: SimulationProgress<DimensionResult>) => void,
): Promise<DimensionResult> {
  const { seed, precision, maxSeconds } = options;
  const deadline = deadlineAfter(maxSeconds);
  const searchDeadline = deadlineAfter(SEARCH_SHARE * maxSeconds);
  const target = targetOf(scenario);
  const load = await workers.run('describeLoad', { scenario, find, className });
  const axis = (find === 'capacity' ? capacityAxis : sourcesAxis)(scenario, load);
  const search = new Search(axis, target.probability, precision);
  const trials: Trial[] = [];
  const trialWarnings: string[][] = [];

  function result(converged: boolean, shortfall: string[] = []): DimensionResult {
    const at = search.confirmed ? search.tried.indexOf(search.confirmed) : -1;
    const confirmation = at < 0 ? null : trials[at];
    const unsafe = trials.filter(({ verdict }) => verdict === 'unsafe');
    const nearestUnsafe = unsafe.sort((a, b) => b.capacity - a.capacity || a.sources - b.sources).at(0) ?? null;
    const findings = {
      find,
      className: scenario.classes[load.classIndex].name,
      target,
      confirmation,
      nearestUnsafe,
      trials: [...trials],
      converged,
    };
    return {
      answer: describeAnswer(findings),
      safeCapacity: find === 'capacity' ? (confirmation?.capacity ?? null) : null,
      safeSources: find === 'sources' ? (confirmation?.sources ?? null) : null,
      ...findings,
      seed,
      warnings: [...(trialWarnings.at(at) ?? []), ...shortfall],
    };
  }

  async function attempt(rank: number, stage: Trial['stage']) {
    const tested = axis.scenarioAt(rank);
    const point = { capacity: tested.link.capacity, sources: tested.classes[load.classIndex].count };
    const report = () =>
      onProgress?.({
        fraction: fractionDone(deadline, maxSeconds, Math.tanh(trials.length / USUAL_TRIALS)),
        partial: result(false),
        message: `${stage === 'search' ? 'Trying' : 'Confirming'} ${describeTrial(find, point)}`,
      });
    report();
    const limits = {
      seed: new Random(seed, DIMENSION_STREAM, trials.length).uint32(),
      precision: Math.max(search.precision, stage === 'search' ? SEARCH_PRECISION : 0),
      maxSeconds: TRIAL_SHARE * secondsUntil(deadline),
    };
    const found = await probe(tested, { ...options, ...limits }, workers, report);
    const { estimate, method, warnings, isCutShort, verdict = verdictOf(estimate, target.probability) } = found;
    // A figure with no sampling error needs no second run.
    const outcome = { stage: estimate.low === estimate.high ? 'confirm' : stage, estimate, verdict } as const;
    search.tried.push({ rank, ...outcome });
    trials.push({ ...point, method, ...outcome });
    trialWarnings.push(warnings);
    return { ...outcome, isCutShort };
  }

  let shortfall: string | undefined;
  for (let next = search.next(); next; next = search.next()) {
    if (trials.length >= MOST_TRIALS || Date.now() >= searchDeadline) {
      shortfall = OUT_OF_TIME;
      break;
    }
    const { estimate, verdict, isCutShort } = await attempt(next.rank, next.stage);
    if (!isCutShort || verdict !== 'undecided') continue;
    shortfall = estimate.value === null && estimate.high < 1 ? OUT_OF_REACH : OUT_OF_TIME;
    if (shortfall === OUT_OF_REACH) break;
    // A link further below the target takes less work to show safe.
    search.precision = Math.min(LOOSEST_PRECISION, 2.5 * search.precision);
  }
  if (!shortfall) return result(true);

  search.precision = LOOSEST_PRECISION;
  for (const rank of [search.tightestSafe, axis.lastResort ?? Infinity]) {
    if (rank < (search.confirmed?.rank ?? Infinity)) await attempt(rank, 'confirm');
  }
  return result(false, [shortfall]);
}
