import { bufferBitsAt, targetOf, type Target } from '../scenario/multiplex.ts';
import type { LinkScenario } from '../scenario/schema.ts';
import type { Workers } from '../tasks.ts';
import { CONFIDENCE } from './interval.ts';
import type { Plan } from './plan.ts';
import type { Replay } from './replay.ts';
import { replicate, type Replicated } from './replicate.ts';
import { verdictOf, type Estimate, type QueueResult, type SimulationOptions } from './result.ts';
import { samplingEstimator, type Estimator } from './summary/estimator.ts';
import { LinkSummary } from './summary/link-summary.ts';
import { linkWarnings } from './summary/warnings.ts';
import type { simulationTasks } from './tasks.ts';

export interface RunContext {
  scenario: LinkScenario;
  options: SimulationOptions;
  workers: Workers<typeof simulationTasks>;
  /** By `Date.now()`. */
  deadline: number;
}

/** Plain simulation of several links on the same arrivals. It can be paused, and go on with fewer links. */
export class PlainRun {
  readonly plan: Plan;
  readonly target: Target;
  /** The links still being fed, by index. */
  readonly active: Set<number>;
  count = 0;
  private readonly context: RunContext;
  private readonly summaries: LinkSummary[];

  constructor(context: RunContext, plan: Plan) {
    this.context = context;
    this.plan = plan;
    this.target = targetOf(context.scenario);
    this.summaries = plan.links.map((link) => new LinkSummary(plan, link, this.target));
    this.active = new Set(plan.links.keys());
  }

  /** Adds replications until `isDone`, the plan's last one, or the deadline. */
  async advance(isDone: () => boolean, report: () => void): Promise<Replicated['stoppedBy']> {
    const { scenario, options, workers, deadline } = this.context;
    const { schedule } = this.plan;
    const { measure } = this.target;
    const { stoppedBy } = await replicate({
      parallel: workers.count,
      deadline,
      first: this.count,
      limit: this.plan.replications,
      run: async (first, count) => {
        const fed = [...this.active];
        const links = fed.map((index) => this.plan.links[index]);
        const input = { scenario, schedule, links, measure, deadline, seed: options.seed, first, count };
        return (await workers.run('runReplications', input)).map((tallies) => ({ fed, tallies }));
      },
      add: ({ fed, tallies }) => {
        this.count++;
        fed.forEach((index, place) => this.active.has(index) && this.summaries[index].add(tallies[place]));
      },
      isDone: () => this.plan.replications === undefined && isDone(),
      report,
    });
    return stoppedBy;
  }

  private estimator(index: number, confidence = CONFIDENCE): Estimator {
    const { clumpSeconds, slowClumpSeconds } = this.plan.links[index];
    const { measuredSeconds } = this.plan.schedule;
    return samplingEstimator(confidence, clumpSeconds / measuredSeconds, slowClumpSeconds / measuredSeconds);
  }

  /** Of the target's measure. */
  estimate(index: number, confidence = CONFIDENCE): Estimate {
    return this.summaries[index].targetMeasure(this.estimator(index, confidence));
  }

  /** The same with its sampling error alone, which is all that more replications can narrow. */
  sampledEstimate(index: number, confidence = CONFIDENCE): Estimate {
    return this.summaries[index].sampled(this.estimator(index, confidence), this.target.measure);
  }

  verdict(index: number, confidence: number): QueueResult['verdict'] {
    return verdictOf(this.estimate(index, confidence), this.target.probability);
  }

  isCertain(index: number): boolean {
    const { isOverloaded, bufferBits, mostBacklogBits } = this.plan.links[index];
    return bufferBits >= mostBacklogBits || (isOverloaded && this.target.measure === 'overflow');
  }

  result(index: number): QueueResult {
    const result = this.summaries[index].result(this.estimator(index));
    return {
      ...result,
      method: 'plain',
      warnings: linkWarnings(this.plan, this.plan.links[index], this.target.measure, result),
    };
  }
}

/** Plans a run at these capacities, or replays one trace at them. */
export async function startRun(
  context: RunContext,
  capacities: number[],
): Promise<{ run: PlainRun | Replay; caveats: string[] }> {
  const { scenario, options, workers, deadline } = context;
  const links = capacities.map((capacityBps) => ({ capacityBps, bufferBits: bufferBitsAt(scenario, capacityBps) }));
  const { seed, durationSeconds } = options;
  const { start, caveats } = await workers.run('prepareSimulation', {
    scenario,
    links,
    seed,
    durationSeconds,
    deadline,
  });
  return { run: 'schedule' in start ? new PlainRun(context, start) : start, caveats };
}
