import type { SatelliteScenario } from '../scenario/schema.ts';
import { deadlineAfter, fractionDone } from '../simulation/deadline.ts';
import { LOOK_CONFIDENCE, relativeHalfWidth, workDone } from '../simulation/interval.ts';
import { isLook, replicate } from '../simulation/replicate.ts';
import type { Estimate, SimulationOptions, SimulationProgress } from '../simulation/result.ts';
import type { Workers } from '../tasks.ts';
import type { SatelliteResult } from './result.ts';
import { isAffordable, runLengthOf, type RunLength } from './run-length.ts';
import { Summary, type Findings } from './summary.ts';
import type { SatelliteTasks } from './tasks.ts';
import { warningsOf } from './warnings.ts';

const LEAST_REPLICATIONS = 12;
/** Where the queues haven't settled, the run starts again with replications this much longer, at most twice. */
const LENGTHENING = 4;
const MAX_LENGTHENINGS = 2;
/** A run that has seen no loss ends once its bound is this share of the target. */
const NEGLIGIBLE = 0.01;

export type SatelliteOptions = Pick<SimulationOptions, 'seed' | 'precision' | 'maxSeconds' | 'durationSeconds'>;

/** Whether a run may stop. `cautious` has the wider intervals that a verdict needs when it is looked for many times. */
export type StopRule = (findings: Findings, cautious: Findings) => boolean;

export function meanDelayOf({ delay }: Pick<Findings, 'delay'>): Estimate | undefined {
  return delay?.meanInterval && { value: delay.mean, ...delay.meanInterval };
}

export function isWithin(estimate: Estimate | null | undefined, precision: number): boolean {
  return estimate != null && relativeHalfWidth(estimate) <= precision;
}

/** True too where there is no delay to wait for. */
export function isDelayKnown(findings: Findings, precision: number): boolean {
  return findings.delay === null || findings.overloaded || isWithin(meanDelayOf(findings), precision);
}

/** The precision applies to the real-time loss or, with no real-time traffic, to the mean delay. */
const awaitedOf = (findings: Findings) => findings.loss ?? meanDelayOf(findings);

function untilPrecise(precision: number): StopRule {
  return (findings) => {
    const { loss, target } = findings;
    const noLossToMeasure = loss === null || (loss.value === null && loss.high <= NEGLIGIBLE * target.loss);
    return noLossToMeasure ? isDelayKnown(findings, precision) : isWithin(loss, precision);
  };
}

/** Shares a fixed duration among enough replications for an interval. */
function splitDuration(length: RunLength, frames: number): { length: RunLength; limit: number } {
  const limit = Math.max(LEAST_REPLICATIONS, Math.floor(frames / length.measuredFrames));
  return { length: { ...length, measuredFrames: Math.max(2, Math.ceil(frames / limit)) }, limit };
}

export async function simulateSatellite(
  scenario: SatelliteScenario,
  { seed, precision, maxSeconds, durationSeconds }: SatelliteOptions,
  workers: Workers<SatelliteTasks>,
  onProgress?: (progress: SimulationProgress<SatelliteResult>) => void,
  mayStop = untilPrecise(precision),
): Promise<SatelliteResult> {
  const { satellite } = scenario;
  const deadline = deadlineAfter(maxSeconds);
  const load = await workers.run('satelliteLoad', { scenario });

  function resultOf(summary: Summary): SatelliteResult {
    const findings = summary.describe();
    const settled = summary.queues === 'steady' || summary.queues === 'full';
    const converged =
      settled && findings.replications >= LEAST_REPLICATIONS && isWithin(awaitedOf(findings), precision);
    return { ...findings, converged, seed, warnings: warningsOf(scenario, load, summary) };
  }

  function report(summary: Summary, shareOfLimit: number): void {
    const partial = resultOf(summary);
    const estimate = awaitedOf(partial);
    const byPrecision = estimate ? workDone(relativeHalfWidth(estimate), precision) : 0;
    onProgress?.({ fraction: fractionDone(deadline, maxSeconds, shareOfLimit || byPrecision), partial, estimate });
  }

  async function run(length: RunLength, isDone: (summary: Summary) => boolean, limit = Infinity): Promise<Summary> {
    const summary = new Summary(scenario, load);
    await replicate({
      parallel: workers.count,
      deadline,
      limit,
      run: (first, count) => workers.run('satelliteReplications', { scenario, length, seed, first, count }),
      add: (replication) => summary.add(replication),
      isDone: (count) => isLook(count, LEAST_REPLICATIONS) && isDone(summary),
      report: (count) => report(summary, count / limit),
    });
    return summary;
  }

  async function runUntilSettled(length: RunLength, lengthenings: number): Promise<Summary> {
    const longer = {
      warmUpFrames: LENGTHENING * length.warmUpFrames,
      measuredFrames: LENGTHENING * length.measuredFrames,
    };
    const mayLengthen = lengthenings < MAX_LENGTHENINGS && isAffordable(satellite, load, longer);
    const needsLonger = ({ queues }: Summary) => mayLengthen && (queues === 'growing' || queues === 'unsettled');
    const summary = await run(
      length,
      (sofar) => needsLonger(sofar) || mayStop(sofar.describe(), sofar.describe(LOOK_CONFIDENCE)),
    );
    if (!needsLonger(summary) || Date.now() >= deadline) return summary;
    const next = await runUntilSettled(longer, lengthenings + 1);
    // Too few of the longer replications could not show that the queues still grow.
    return next.describe().replications >= LEAST_REPLICATIONS ? next : summary;
  }

  const usual = runLengthOf(satellite, load);
  if (durationSeconds === undefined) return resultOf(await runUntilSettled(usual, 0));
  const { length, limit } = splitDuration(usual, durationSeconds / satellite.frame);
  return resultOf(await run(length, () => false, limit));
}
