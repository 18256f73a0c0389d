import { InputError } from '../input-error.ts';
import { formatNumber } from '../scenario/format.ts';
import { buildMultiplex } from '../scenario/multiplex.ts';
import { parseSimulationOptions } from '../scenario/simulation-options.ts';
import type { TaskContext, TaskMap } from '../tasks.ts';
import { analyzePoint } from './analyze-point.ts';
import type { PlannedPoint } from './plan.ts';
import { QUANTITIES, type QuantityKey } from './quantities.ts';
import type { Findings, Reading, StudyPoint } from './result.ts';
import { PointSimulator } from './simulate-point.ts';
import type { StudySettings } from './study.ts';

type PointInput = PlannedPoint & { settings: StudySettings };

const OBSERVED: QuantityKey[] = ['overflow', 'loss', 'frameError', 'utilization', 'meanDelay', 'p99Delay'];
const UNAUDITED = 'No exact solver audits some rules\' capacities here: work it out by "both" to simulate them.';

const onlyWarning = (warning: string): Findings => ({
  readings: [],
  verdict: null,
  cutShort: false,
  warnings: [warning],
});

/** The exact solver's findings come first, so that its verdict is the one that stands. */
async function* findingsAt({ scenario, seed, settings }: PointInput, context: TaskContext): AsyncGenerator<Findings> {
  const { by, plot } = settings;
  const simulator = new PointSimulator({ ...parseSimulationOptions(settings.simulation), seed }, context);
  if ('satellite' in scenario) return yield simulator.asItStands(scenario);

  if (by !== 'simulation') {
    const link = buildMultiplex(scenario, context.series);
    const { unaudited, ...findings } = analyzePoint(link, settings, () => context.progress(0));
    yield findings;
    for (const [method, capacity] of plot.includes('audit') ? unaudited : []) {
      yield by === 'both' ? simulator.audit(scenario, method, capacity) : onlyWarning(UNAUDITED);
    }
  }
  if (by === 'analysis') return;
  if (plot.some((key) => OBSERVED.includes(key))) yield simulator.asItStands(scenario);
  if (plot.includes('capacity')) yield simulator.search(scenario, 'capacity');
  if (plot.includes('admitted') || plot.includes('admittedLoad')) {
    yield simulator.search(scenario, 'sources', settings.class);
  }
}

function rescaled(reading: Reading, rateScale: number): Reading {
  const { unit } = QUANTITIES[reading.quantity];
  const scales = (unit === 'rate' || unit === 'size') && reading.value !== null;
  return scales ? { ...reading, value: Number(reading.value) * rateScale } : reading;
}

/** A warning speaks of the link as it was scaled down, which the user has never seen. */
function withScaleTold(warning: string, rateScale: number): string {
  if (rateScale === 1 || !/\d [kMGT]?b\b/.test(warning)) return warning;
  return `${warning} With this growth, multiply those rates and sizes by ${formatNumber(rateScale, 4)}.`;
}

async function studyPoint(input: PointInput, context: TaskContext): Promise<StudyPoint> {
  const { index, at, seed, rateScale, settings } = input;
  const found: Findings[] = [];
  try {
    for await (const findings of findingsAt(input, context)) found.push(findings);
  } catch (error) {
    // A point that is beyond a solver's or the simulator's limits says so, and the study goes on.
    if (!(error instanceof InputError)) throw error;
    found.push(onlyWarning(error.message));
  }
  return {
    index,
    at,
    seed,
    readings: found
      .flatMap(({ readings }) => readings)
      .filter(({ quantity }) => settings.plot.includes(quantity))
      .map((reading) => rescaled(reading, rateScale)),
    verdict: found.find(({ verdict }) => verdict)?.verdict ?? null,
    cutShort: found.some(({ cutShort }) => cutShort),
    warnings: [...new Set(found.flatMap(({ warnings }) => warnings))].map((warning) =>
      withScaleTold(warning, rateScale),
    ),
  };
}

export const pointTasks = { studyPoint } satisfies TaskMap;
