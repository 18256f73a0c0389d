import { isDeclined } from '../declined.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import { deadlineAfter, secondsUntil } from '../simulation/deadline.ts';
import type { SimulationProgress } from '../simulation/result.ts';
import type { Workers } from '../tasks.ts';
import { wholeUnits } from './frame.ts';
import { cellsPerFrame } from './load.ts';
import type { SatelliteResult } from './result.ts';
import { MAX_TERMINALS } from './schema.ts';
import { isDelayKnown, isWithin, simulateSatellite, type SatelliteOptions, type StopRule } from './simulate.ts';
import type { SatelliteTasks } from './tasks.ts';
import { thresholdOf, withVariant, type Variant } from './variants.ts';

/** Di Girolamo and Le-Ngoc's Table 2. */
export const SWEPT_LOADS = [0.2, 0.5, 0.8, 0.95, 1];

export interface ComparisonOptions extends Omit<SatelliteOptions, 'durationSeconds'> {
  variants: Variant[];
}

interface LoadCurve extends Variant {
  points: SatelliteResult[];
  /** Why points are missing, where the variant makes the frame impossible. */
  notApplicable?: string;
}

export interface LoadSweep {
  curves: LoadCurve[];
  /** What the threshold scheduler used. */
  threshold: number;
  seed: number;
}

/** A loss that is shown to be under its target needs no more digits for a chart. */
function untilDrawable(precision: number): StopRule {
  return (findings) =>
    isDelayKnown(findings, precision) &&
    (findings.loss === null || findings.verdicts.loss === 'safe' || isWithin(findings.loss, precision));
}

/** Simulates each variant with more and more terminals. All see the same arrivals; `maxSeconds` is for the whole sweep. */
export async function sweepLoad(
  scenario: SatelliteScenario,
  { variants, seed, precision, maxSeconds }: ComparisonOptions,
  workers: Workers<SatelliteTasks>,
  onProgress?: (progress: SimulationProgress<LoadSweep>) => void,
): Promise<LoadSweep> {
  const deadline = deadlineAfter(maxSeconds);
  const load = await workers.run('satelliteLoad', { scenario });
  const terminalsAtFullLoad = scenario.satellite.slotsPerFrame / cellsPerFrame(load);
  // A rate typed to six digits shouldn't add a terminal.
  const terminalsAt = (share: number) => wholeUnits(Number((share * terminalsAtFullLoad).toPrecision(5)));
  const counts = new Set(SWEPT_LOADS.map((share) => Math.min(MAX_TERMINALS, terminalsAt(share))));
  const curves = variants.map((variant): LoadCurve => ({ ...variant, points: [] }));
  const sweep = { curves, threshold: thresholdOf(scenario.satellite, load), seed };
  const steps = [...counts].flatMap((terminals) => curves.map((curve) => ({ terminals, curve })));

  for (const [done, { terminals, curve }] of steps.entries()) {
    const varied = withVariant(scenario, load, curve, terminals);
    if (isDeclined(varied)) {
      curve.notApplicable ??= varied.notApplicable;
    } else {
      const options = { seed, precision, maxSeconds: secondsUntil(deadline) / (steps.length - done) };
      curve.points.push(await simulateSatellite(varied, options, workers, undefined, untilDrawable(precision)));
    }
    onProgress?.({ fraction: (done + 1) / steps.length, partial: sweep });
  }
  return sweep;
}
