import { isDeclined } from '../declined.ts';
import { formatPercent, formatProbability } from '../scenario/format.ts';
import { targetOf } from '../scenario/multiplex.ts';
import type { LinkScenario } from '../scenario/schema.ts';
import type { Workers } from '../tasks.ts';
import { deadlineAfter, fractionDone, secondsUntil } from './deadline.ts';
import { relativeHalfWidth, workDone } from './interval.ts';
import { PlainRun, startRun, type RunContext } from './plain-run.ts';
import { LEAST_REPLICATIONS } from './plan.ts';
import { extendCurve, fallbackWarning, isForRare, refineByRare, type RareOutcome } from './rare-events.ts';
import type { Estimate, QueueResult, SimulationOptions, SimulationProgress, SimulationResult } from './result.ts';
import type { simulationTasks } from './tasks.ts';

type Listener = (progress: SimulationProgress<SimulationResult>) => void;
type Effort = Pick<SimulationResult, 'converged' | 'simulatedSeconds' | 'replications'>;

/** `results` holds the link's own capacity, then those alongside. */
function assemble(
  { scenario, options }: RunContext,
  results: QueueResult[],
  effort: Effort,
  warnings: string[],
): SimulationResult {
  const [own, ...others] = results;
  const alongside = Object.fromEntries(
    Object.keys(options.alongside ?? {}).map((name, index) => [name, others[index]]),
  );
  return {
    ...own,
    ...effort,
    target: targetOf(scenario),
    seed: options.seed,
    alongside,
    warnings: [...own.warnings, ...warnings],
  };
}

function shortfallWarning({ scenario, options }: RunContext, estimate: Estimate): string {
  const { measure } = targetOf(scenario);
  if (estimate.value === null)
    return `No ${measure} was measured, so there is only a bound: it is below ${formatProbability(estimate.high)}.`;
  return `The run ended before ${measure} was known to within ${formatPercent(options.precision)}: a longer one would narrow the interval.`;
}

/** A run at the link's capacity, and at any alongside it. */
class Simulation {
  private readonly context: RunContext;
  private readonly run: PlainRun;
  private readonly warnings: string[];
  private readonly onProgress?: Listener;

  constructor(context: RunContext, run: PlainRun, caveats: string[], onProgress?: Listener) {
    this.context = context;
    this.run = run;
    this.warnings = [...caveats];
    this.onProgress = onProgress;
  }

  async complete(): Promise<SimulationResult> {
    const { context, run } = this;
    const { precision, method, durationSeconds } = context.options;
    const report = () => this.reportPlain();
    const isForRareNow = () => isForRare(context, run, 0, precision);
    await run.advance(() => this.isFinished() || isForRareNow(), report);

    let rare: RareOutcome | undefined;
    const wantsRare = method === 'rare' || (!this.isFinished() && durationSeconds === undefined);
    if (wantsRare && isForRareNow() && secondsUntil(context.deadline) > 0) {
      rare = await this.tryRare();
      if (!rare && !this.isFinished() && durationSeconds === undefined)
        await run.advance(() => this.isFinished(), report);
    }
    const result = this.result(rare);
    if (!result.converged && !this.isFinished()) {
      result.warnings.push(shortfallWarning(context, result[result.target.measure]));
    }
    return result;
  }

  private halfWidth(): number {
    return this.run.isCertain(0) ? 0 : relativeHalfWidth(this.run.estimate(0));
  }

  private isWithin(halfWidth: number): boolean {
    return this.run.count >= LEAST_REPLICATIONS && halfWidth <= this.context.options.precision;
  }

  /** Doubt about the warm-up or the horizon doesn't shrink, so the run also ends once sampling error is the lesser part. */
  private isFinished(): boolean {
    return this.isWithin(Math.min(this.halfWidth(), 2 * relativeHalfWidth(this.run.sampledEstimate(0))));
  }

  private reportPlain(): void {
    const { options, deadline } = this.context;
    const { count, plan } = this.run;
    const byPrecision = fractionDone(deadline, options.maxSeconds, workDone(this.halfWidth(), options.precision));
    const fraction = plan.replications ? count / plan.replications : Math.min(count / LEAST_REPLICATIONS, byPrecision);
    this.onProgress?.({ fraction, partial: this.result(), estimate: this.run.estimate(0) });
  }

  private async tryRare(): Promise<RareOutcome | undefined> {
    const { context } = this;
    const limits = { precision: context.options.precision, maxSeconds: secondsUntil(context.deadline) };
    const outcome = await refineByRare(context, this.run, 0, limits, (progress) =>
      this.onProgress?.({ ...progress, partial: this.result(progress.partial), message: 'Sampling rare events' }),
    );
    if (isDeclined(outcome)) {
      this.warnings.push(fallbackWarning(outcome.notApplicable));
      return undefined;
    }
    if (context.options.skipCurve) return outcome;
    this.onProgress?.({ fraction: 1, partial: this.result(outcome), message: 'Extending the curve over buffers' });
    return { ...outcome, result: { ...outcome.result, curve: await extendCurve(context, outcome.result) } };
  }

  private result(outcome?: RareOutcome): SimulationResult {
    const { run, context } = this;
    const results = run.plan.links.map((_, index) => (index === 0 && outcome ? outcome.result : run.result(index)));
    const effort = {
      converged: outcome ? outcome.rare.converged : this.isWithin(this.halfWidth()),
      simulatedSeconds: run.count * run.plan.schedule.measuredSeconds + (outcome?.rare.simulatedSeconds ?? 0),
      replications: run.count + (outcome?.rare.paths ?? 0),
    };
    return assemble(context, results, effort, this.warnings);
  }
}

/** Simulates a link until the target's measure is as precise as asked, or the time limit. */
export async function simulate(
  scenario: LinkScenario,
  options: SimulationOptions,
  workers: Workers<typeof simulationTasks>,
  onProgress?: Listener,
): Promise<SimulationResult> {
  const context = { scenario, options, workers, deadline: deadlineAfter(options.maxSeconds) };
  const capacities = [scenario.link.capacity, ...Object.values(options.alongside ?? {})];
  const { run, caveats } = await startRun(context, capacities);
  if (run instanceof PlainRun) return new Simulation(context, run, caveats, onProgress).complete();
  return assemble(context, run.results, { converged: true, simulatedSeconds: run.seconds, replications: 1 }, []);
}
