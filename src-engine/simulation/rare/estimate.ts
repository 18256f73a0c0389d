import { isDeclined, type OrDeclined } from '../../declined.ts';
import { bufferBitsAt, targetOf, type Measure } from '../../scenario/multiplex.ts';
import type { LinkScenario } from '../../scenario/schema.ts';
import type { Workers } from '../../tasks.ts';
import { deadlineAfter, fractionDone, secondsUntil } from '../deadline.ts';
import { certain, relativeHalfWidth, workDone } from '../interval.ts';
import { replicate } from '../replicate.ts';
import type { Estimate, QueueResult, SimulationOptions, SimulationProgress } from '../result.ts';
import { Evidence } from './evidence.ts';
import type { RarePlan } from './plan.ts';
import type { RareTasks } from './tasks.ts';

interface RareOptions extends Pick<SimulationOptions, 'seed' | 'precision' | 'maxSeconds'> {
  /** The scenario's buffer at this capacity, unless given. */
  bufferBits?: number;
  /** Gives up after this much work, in units of one simulated event. */
  mostCost?: number;
}

export interface RareResult {
  overflow: Estimate;
  loss: Estimate;
  /** The target's measure reached the precision asked for, or a bound far below any target. */
  converged: boolean;
  paths: number;
  simulatedSeconds: number;
  warnings: string[];
}

/** A bound this far below the target, and below anything that a link could show, needs no refining. */
const VANISHING = 1e-40;
/** A share of the upper limit too small to be worth a warning. */
const SLIGHT = 0.01;
const SMALLEST_BOUND = 1e-300;
const GROUPS_BETWEEN_LOOKS = 16;
export const CURVE_PRECISION = 0.3;
/** About a second for each point of a curve. */
const CURVE_POINT_COST = 2e7;
/** A curve ends once it is this far below the target. */
const CURVE_DEPTH = 1e-4;

function withoutPaths(overflow: Estimate, loss: Estimate): RareResult {
  return { overflow, loss, converged: true, paths: 0, simulatedSeconds: 0, warnings: [] };
}

function warningsOf(evidence: Evidence, { unresolved }: RarePlan, measure: Measure): string[] {
  if (!evidence.isSound(measure)) {
    return [
      `The weights of rare-event simulation are degenerate: too few of its ${evidence.paths} paths carry the ${measure} ` +
        "estimate. Only the upper limit, Chernoff's bound, can be relied on. A longer time limit may help.",
    ];
  }
  return evidence.estimate(measure).high > unresolved / SLIGHT
    ? []
    : [
        `The upper limit on ${measure} allows for frames larger than the simulation can resolve: those rarer than 1e-14.`,
      ];
}

/** Overflow and loss at one capacity by importance sampling, until the target's measure is as precise as asked. */
export async function estimateRare(
  scenario: LinkScenario,
  capacityBps: number,
  { seed, precision, maxSeconds, mostCost = Infinity, bufferBits = bufferBitsAt(scenario, capacityBps) }: RareOptions,
  workers: Workers<RareTasks>,
  onProgress?: (progress: SimulationProgress<RareResult>) => void,
): Promise<OrDeclined<RareResult>> {
  const deadline = deadlineAfter(maxSeconds);
  const { measure, probability } = targetOf(scenario);
  const plan = await workers.run('planRare', { scenario, capacityBps, bufferBits });
  if (isDeclined(plan)) return plan;
  if (plan === 'impossible') return withoutPaths(certain(0), certain(0));

  const evidence = new Evidence(plan);
  if (plan.bounds[measure] < Math.max(plan.unresolved, Math.min(VANISHING, probability))) {
    const bound = (of: Measure) => ({
      value: null,
      low: 0,
      high: Math.max(SMALLEST_BOUND, evidence.estimate(of).high),
    });
    return { ...withoutPaths(bound('overflow'), bound('loss')), converged: bound(measure).high <= probability };
  }

  const isPrecise = () => relativeHalfWidth(evidence.estimate(measure)) <= precision;
  // The other measure is worth a few times the work, and no number of paths narrows what is unresolved.
  const isSpent = () => evidence.samplingHalfWidth(measure) <= precision / 2;
  const isDone = () => (isPrecise() && evidence.isSound('overflow') && evidence.isSound('loss')) || isSpent();
  const result = (): RareResult => ({
    overflow: evidence.estimate('overflow'),
    loss: evidence.estimate('loss'),
    converged: isPrecise(),
    paths: evidence.paths,
    simulatedSeconds: evidence.paths * plan.horizonSeconds,
    warnings: warningsOf(evidence, plan, measure),
  });
  await replicate({
    parallel: workers.count,
    deadline,
    limit: Math.ceil(mostCost / plan.groupCost),
    run: (first, count) => workers.run('drawRareGroups', { scenario, plan, seed, first, count }),
    add: (tally) => evidence.add(tally),
    isDone: (count) => count % GROUPS_BETWEEN_LOOKS === 0 && isDone(),
    report: () =>
      onProgress?.({
        fraction: fractionDone(deadline, maxSeconds, workDone(evidence.samplingHalfWidth(measure), precision)),
        partial: result(),
        estimate: evidence.estimate(measure),
      }),
  });
  return result();
}

/** Rough estimates at further buffers, each from paths of its own, as far as the first that takes too much work. */
export async function rareCurve(
  scenario: LinkScenario,
  capacityBps: number,
  buffersBits: number[],
  { seed, maxSeconds }: Pick<RareOptions, 'seed' | 'maxSeconds'>,
  workers: Workers<RareTasks>,
): Promise<QueueResult['curve']> {
  const deadline = deadlineAfter(maxSeconds);
  const { measure, probability } = targetOf(scenario);
  const curve: QueueResult['curve'] = [];
  for (const bufferBits of buffersBits.toSorted((a, b) => a - b)) {
    const secondsLeft = secondsUntil(deadline);
    if (secondsLeft === 0) break;
    const options = {
      seed,
      precision: CURVE_PRECISION,
      maxSeconds: secondsLeft,
      mostCost: CURVE_POINT_COST,
      bufferBits,
    };
    const point = await estimateRare(scenario, capacityBps, options, workers);
    if (isDeclined(point)) continue;
    if (!point.converged) break;
    curve.push({ buffer: bufferBits, overflow: point.overflow, loss: point.loss });
    if (point[measure].high < CURVE_DEPTH * probability) break;
  }
  return curve;
}
