import { isDeclined, type OrDeclined } from '../declined.ts';
import { targetOf } from '../scenario/multiplex.ts';
import { secondsUntil } from './deadline.ts';
import { relativeHalfWidth } from './interval.ts';
import { LEAST_REPLICATIONS } from './plan.ts';
import type { PlainRun, RunContext } from './plain-run.ts';
import { CURVE_PRECISION, estimateRare, rareCurve, type RareResult } from './rare/estimate.ts';
import { verdictOf, type ClassResult, type Estimate, type QueueResult, type SimulationProgress } from './result.ts';

/** Plain simulation keeps a job that it can finish in this many steps: a few seconds. */
const PLAIN_REACH = 2 ** 27;
const NO_TIGHTER = 'Rare-event simulation gave no tighter answer.';

/**
 * Whether to hand a link over to rare-event simulation, which is judged by the work so far. The clock counts only where
 * the first replications would take all of the time.
 */
export function isForRare(context: RunContext, run: PlainRun, index: number, precision: number): boolean {
  const { options } = context;
  if (options.method === 'plain' || run.isCertain(index)) return false;
  if (run.count < LEAST_REPLICATIONS) return secondsUntil(context.deadline) < options.maxSeconds / 2;
  if (options.method === 'rare') return true;
  const needed = run.count * Math.max(1, relativeHalfWidth(run.estimate(index)) / precision) ** 2;
  return needed * run.plan.workPerReplication > PLAIN_REACH;
}

export function fallbackWarning(reason: string): string {
  return `${reason} Plain simulation was used instead.`;
}

/** A value beats a bound, and then the narrower interval wins. */
function better(plain: Estimate, rare: Estimate): Estimate {
  if (plain.value === null && rare.value === null) return rare.high < plain.high ? rare : plain;
  return relativeHalfWidth(rare) < relativeHalfWidth(plain) ? rare : plain;
}

/** Where no event was seen, another bound may be the tighter. */
function boundedBy(estimate: Estimate, bound: number): Estimate {
  return estimate.value === null && bound < estimate.high ? { ...estimate, high: bound } : estimate;
}

/** The plain run's figures, with the two measures that rare-event simulation estimates put in. */
function withRare({ plan, target }: PlainRun, plain: QueueResult, rare: RareResult): QueueResult {
  const { measure, probability } = target;
  const measures = { overflow: better(plain.overflow, rare.overflow), loss: better(plain.loss, rare.loss) };
  // Degenerate weights give no lower limit, and may say less than the plain run did.
  if (rare[measure].low > 0) measures[measure] = rare[measure];
  const isRare = measures[measure] === rare[measure];
  const delayWarnings = plain.delay.p50 === null ? ['The queue settles too slowly for a delay to be given.'] : [];
  // A class can lose no more bits than all together do.
  const lossOf = ({ loss, utilization }: ClassResult) =>
    utilization === plain.utilization
      ? measures.loss
      : boundedBy(loss, (measures.loss.high * plain.utilization) / utilization);
  const frameErrorOf = ({ frameError }: Pick<ClassResult, 'frameError'>) =>
    frameError && plan.frameErrorLagSeconds === 0 ? boundedBy(frameError, measures.overflow.high) : frameError;
  return {
    ...plain,
    ...measures,
    frameError: frameErrorOf(plain),
    classes: plain.classes.map((entry) => ({ ...entry, loss: lossOf(entry), frameError: frameErrorOf(entry) })),
    curve: plain.curve.map((point) => (point.buffer === plain.buffer ? { ...point, ...measures } : point)),
    method: isRare ? 'rare' : 'plain',
    horizon: isRare ? undefined : plain.horizon,
    verdict: verdictOf(measures[measure], probability),
    warnings: isRare ? [...delayWarnings, ...rare.warnings] : [...plain.warnings, fallbackWarning(NO_TIGHTER)],
  };
}

export interface RareOutcome {
  result: QueueResult;
  rare: RareResult;
}

/** Improves one link's plain result by rare-event simulation. */
export async function refineByRare(
  context: RunContext,
  run: PlainRun,
  index: number,
  limits: { precision: number; maxSeconds: number },
  onProgress: (progress: SimulationProgress<RareOutcome>) => void,
): Promise<OrDeclined<RareOutcome>> {
  const { scenario, options, workers } = context;
  const plain = run.result(index);
  const outcome = (rare: RareResult) => ({ result: withRare(run, plain, rare), rare });
  const rare = await estimateRare(scenario, plain.capacity, { seed: options.seed, ...limits }, workers, (progress) =>
    onProgress({ ...progress, partial: progress.partial && outcome(progress.partial) }),
  );
  return isDeclined(rare) ? rare : outcome(rare);
}

/** Fills in the points of the curve that plain simulation could not see. */
export async function extendCurve(
  context: RunContext,
  { capacity, buffer, curve }: QueueResult,
): Promise<QueueResult['curve']> {
  const { scenario, options, workers } = context;
  const { measure } = targetOf(scenario);
  const unseen = curve.filter(
    (point) => point.buffer !== buffer && relativeHalfWidth(point[measure]) > CURVE_PRECISION,
  );
  const limits = { seed: options.seed, maxSeconds: secondsUntil(context.deadline) };
  const found = await rareCurve(
    scenario,
    capacity,
    unseen.map((point) => point.buffer),
    limits,
    workers,
  );
  return curve.map((point) => {
    const rare = found.find((other) => other.buffer === point.buffer) ?? point;
    return { ...point, overflow: better(point.overflow, rare.overflow), loss: better(point.loss, rare.loss) };
  });
}
