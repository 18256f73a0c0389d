import type { SatelliteResult } from '../satellite/result.ts';
import { simulateSatellite } from '../satellite/simulate.ts';
import { satelliteTasks } from '../satellite/tasks.ts';
import { buildMultiplex, targetOf } from '../scenario/multiplex.ts';
import type { LinkScenario, SatelliteScenario } from '../scenario/schema.ts';
import { dimension } from '../simulation/dimension/dimension.ts';
import { dimensionTasks } from '../simulation/dimension/tasks.ts';
import type { Estimate, SimulationOptions, SimulationResult } from '../simulation/result.ts';
import { simulate } from '../simulation/simulate.ts';
import { simulationTasks } from '../simulation/tasks.ts';
import { inlineWorkers, type TaskContext } from '../tasks.ts';
import { admissionReadings } from './analyze-point.ts';
import type { QuantityKey } from './quantities.ts';
import { SIMULATION, type Findings, type Reading } from './result.ts';

const tasks = { ...simulationTasks, ...dimensionTasks, ...satelliteTasks };
/** A search gives each trial half the time that is left, so the clock can end one no sooner than this. */
const SEARCH_SAFE_SHARE = 0.5;

function simulated(quantity: QuantityKey, estimate: Estimate | null, method = SIMULATION): Reading[] {
  return estimate ? [{ quantity, method, value: estimate.value, low: estimate.low, high: estimate.high }] : [];
}

function readingsOf(result: SimulationResult | SatelliteResult): Reading[] {
  const { delay, utilization, utilizationInterval } = result;
  const delays: Reading[] = [
    { quantity: 'meanDelay', method: SIMULATION, value: delay?.mean ?? null, ...delay?.meanInterval },
    { quantity: 'p99Delay', method: SIMULATION, value: delay?.p99 ?? null },
  ];
  return [
    ...(['overflow', 'loss', 'frameError'] as const).flatMap((quantity) => simulated(quantity, result[quantity])),
    ...simulated('utilization', { value: utilization, ...utilizationInterval }),
    ...delays.filter(({ value }) => value !== null),
  ];
}

/** The simulations that one point may need. Each runs in this process, with the point's seed and the full time limit. */
export class PointSimulator {
  private readonly options;
  private readonly context: TaskContext;
  private readonly report = ({ fraction }: { fraction: number }) => this.context.progress(fraction);

  constructor(options: SimulationOptions, context: TaskContext) {
    this.options = { ...options, skipCurve: true };
    this.context = context;
  }

  private get workers() {
    return inlineWorkers(tasks, this.context.series);
  }

  asItStands(scenario: LinkScenario | SatelliteScenario): Promise<Findings> {
    return this.timed(1, async () => {
      const result = await ('link' in scenario
        ? simulate(scenario, this.options, this.workers, this.report)
        : simulateSatellite(scenario, this.options, this.workers, this.report));
      return { readings: readingsOf(result), verdict: result.verdict, warnings: result.warnings };
    });
  }

  /** To the precision asked for, where an audit would stop at a verdict: a chart needs the value. */
  audit(scenario: LinkScenario, method: string, capacity: number): Promise<Findings> {
    return this.timed(1, async () => {
      const sized = { ...scenario, link: { ...scenario.link, capacity } };
      const result = await simulate(sized, this.options, this.workers, this.report);
      const readings = simulated('audit', result[targetOf(scenario).measure], method);
      return { readings, verdict: null, warnings: result.warnings };
    });
  }

  search(scenario: LinkScenario, find: 'capacity' | 'sources', className?: string): Promise<Findings> {
    return this.timed(SEARCH_SAFE_SHARE, async () => {
      const found = await dimension(scenario, { find, className }, this.options, this.workers, this.report);
      const { safeCapacity, safeSources, warnings } = found;
      const readings: Reading[] = [];
      if (safeCapacity !== null) readings.push({ quantity: 'capacity', method: SIMULATION, value: safeCapacity });
      if (safeSources !== null) {
        const link = buildMultiplex(scenario, this.context.series);
        readings.push(...admissionReadings(link, className, SIMULATION, safeSources));
      }
      return { readings, verdict: null, warnings };
    });
  }

  /** Work that ends within `safeShare` of the time limit never heard from the clock, so it repeats exactly. */
  private async timed(safeShare: number, work: () => Promise<Omit<Findings, 'cutShort'>>): Promise<Findings> {
    const startedMs = Date.now();
    const findings = await work();
    return { ...findings, cutShort: Date.now() - startedMs >= Math.floor(safeShare * 1000 * this.options.maxSeconds) };
  }
}
