import { isDeclined } from '../declined.ts';
import type { Target } from '../scenario/multiplex.ts';
import type { LinkScenario } from '../scenario/schema.ts';
import type { Workers } from '../tasks.ts';
import { deadlineAfter, fractionDone, secondsUntil } from './deadline.ts';
import { LOOK_CONFIDENCE } from './interval.ts';
import { PlainRun, startRun, type RunContext } from './plain-run.ts';
import { LEAST_REPLICATIONS } from './plan.ts';
import { fallbackWarning, isForRare, refineByRare } from './rare-events.ts';
import { isLook } from './replicate.ts';
import type { Estimate, QueueResult, SimulationOptions, SimulationProgress } from './result.ts';
import type { simulationTasks } from './tasks.ts';

type Audits = Record<string, QueueResult>;

/** Rare-event simulation starts with a rough estimate, and makes a finer one only of a capacity near its target. */
const RARE_PRECISIONS = [0.2, 0.05, 0.0125];
/** The 99.9% interval of a look is this much wider than the 95% one. */
const LOOK_WIDENING = 1.7;

function clearsAtALook({ value, low, high }: Estimate, target: number): boolean {
  if (value === null) return high <= target;
  return value * (high / value) ** LOOK_WIDENING <= target || value * (low / value) ** LOOK_WIDENING > target;
}

/** More capacity never does worse, so an undecided link takes the upper limit of a slower one that is safe. */
function boundedByLess(result: QueueResult, all: QueueResult[], { measure }: Target): QueueResult {
  const slower = all.filter(({ capacity, verdict }) => capacity < result.capacity && verdict === 'safe');
  if (result.verdict !== 'undecided' || slower.length === 0) return result;
  const high = Math.min(...slower.map((other) => other[measure].high));
  const { value, low } = result[measure];
  return {
    ...result,
    [measure]: value === null || value <= high ? { value, low, high } : { value: null, low: 0, high },
    verdict: 'safe',
  };
}

class Audit {
  private readonly context: RunContext;
  private readonly run: PlainRun;
  private readonly report: () => void;
  /** By link: results that rare-event simulation gave, and its reasons for giving none. */
  private readonly refined = new Map<number, QueueResult>();
  private readonly declined = new Map<number, string>();
  private leastSafeBps = Infinity;

  constructor(context: RunContext, run: PlainRun, report: (fraction: number, results: QueueResult[]) => void) {
    this.context = context;
    this.run = run;
    this.report = () => {
      const decided = 1 - run.active.size / run.plan.links.length;
      report(fractionDone(context.deadline, context.options.maxSeconds, decided), this.results());
    };
  }

  async complete(): Promise<QueueResult[]> {
    const { context, run } = this;
    const isRestForRare = () => [...run.active].every((index) => isForRare(context, run, index, RARE_PRECISIONS[1]));
    const stoppedBy = await run.advance(() => this.look() && isRestForRare(), this.report);
    if (stoppedBy !== 'done') return this.results();

    // Highest first: those are the furthest from their targets, and the quickest to decide.
    const { links } = run.plan;
    const wanted =
      context.options.method === 'rare' ? [...links.keys()].filter((index) => !run.isCertain(index)) : [...run.active];
    wanted.sort((a, b) => links[b].capacityBps - links[a].capacityBps);
    for (const precision of RARE_PRECISIONS) {
      const open = wanted.filter((index) => !this.declined.has(index) && !this.isClear(index));
      for (const [place, index] of open.entries())
        await this.refine(index, precision, secondsUntil(context.deadline) / (open.length - place));
    }
    if (run.active.size > 0 && secondsUntil(context.deadline) > 0)
      await run.advance(() => this.look() && run.active.size === 0, this.report);
    return this.results();
  }

  private isClear(index: number): boolean {
    const { measure, probability } = this.run.target;
    const result = this.refined.get(index);
    return result !== undefined && clearsAtALook(result[measure], probability);
  }

  /** At a look, stops feeding the links that more arrivals would not help to decide, and returns true. */
  private look(): boolean {
    const { run } = this;
    if (!isLook(run.count, LEAST_REPLICATIONS)) return false;
    const { probability } = run.target;
    for (const index of run.active) {
      const verdict = run.verdict(index, LOOK_CONFIDENCE);
      // A queue that hasn't settled can't be shown to be safe, so there is no use in going on once it looks so.
      const isStuck =
        !run.plan.links[index].settles[run.target.measure] &&
        run.sampledEstimate(index, LOOK_CONFIDENCE).high <= probability;
      if (verdict !== 'undecided' || isStuck) run.active.delete(index);
      if (verdict === 'safe') this.leastSafeBps = Math.min(this.leastSafeBps, run.plan.links[index].capacityBps);
    }
    for (const index of run.active) if (run.plan.links[index].capacityBps > this.leastSafeBps) run.active.delete(index);
    return true;
  }

  private async refine(index: number, precision: number, maxSeconds: number): Promise<void> {
    if (maxSeconds <= 0) return;
    const outcome = await refineByRare(this.context, this.run, index, { precision, maxSeconds }, this.report);
    if (isDeclined(outcome)) {
      this.declined.set(index, outcome.notApplicable);
      return;
    }
    if (outcome.rare.converged || !this.refined.has(index)) this.refined.set(index, outcome.result);
    this.run.active.delete(index);
    this.report();
  }

  private results(): QueueResult[] {
    const results = this.run.plan.links.map((_, index) => {
      const result = this.refined.get(index) ?? this.run.result(index);
      const reason = this.declined.get(index);
      return reason ? { ...result, warnings: [...result.warnings, fallbackWarning(reason)] } : result;
    });
    return results.map((result) => boundedByLess(result, results, this.run.target));
  }
}

/**
 * Judges each capacity against the scenario's target, all on the same arrivals. A capacity is fed until its verdict is
 * decided, or the time limit.
 */
export async function audit(
  scenario: LinkScenario,
  capacities: Record<string, number>,
  options: SimulationOptions,
  workers: Workers<typeof simulationTasks>,
  onProgress?: (progress: SimulationProgress<Audits>) => void,
): Promise<Audits> {
  const distinct = [...new Set(Object.values(capacities))];
  if (distinct.length === 0) return {};
  const context = { scenario, options, workers, deadline: deadlineAfter(options.maxSeconds) };
  const named = (results: QueueResult[]): Audits =>
    Object.fromEntries(
      Object.entries(capacities).map(([name, capacity]) => [name, results[distinct.indexOf(capacity)]]),
    );
  const { run } = await startRun(context, distinct);
  if (!(run instanceof PlainRun)) return named(run.results);
  const report = (fraction: number, results: QueueResult[]) => onProgress?.({ fraction, partial: named(results) });
  return named(await new Audit(context, run, report).complete());
}
