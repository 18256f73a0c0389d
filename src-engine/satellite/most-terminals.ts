import { isDeclined } from '../declined.ts';
import { targetOf } from '../scenario/multiplex.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import { deadlineAfter, fractionDone, secondsUntil } from '../simulation/deadline.ts';
import type { SimulationProgress } from '../simulation/result.ts';
import type { Workers } from '../tasks.ts';
import type { ComparisonOptions } from './load-sweep.ts';
import { cellsPerFrame, type ClassLoad } from './load.ts';
import type { SatelliteResult } from './result.ts';
import { MAX_TERMINALS } from './schema.ts';
import { isWithin, meanDelayOf, simulateSatellite, type StopRule } from './simulate.ts';
import type { SatelliteTasks } from './tasks.ts';
import { thresholdOf, withVariant, type Variant } from './variants.ts';

export interface TerminalLimit extends Variant {
  /** The most that were shown to meet the targets, and the run that showed it; 0 and null if none were. */
  terminals: number;
  result: SatelliteResult | null;
  /** The fewest that were shown to miss them. Between the two, the runs could not tell. */
  tooMany: number;
  /** What `tooMany` terminals miss. `frame`: their cells or their request slots don't fit. */
  limitedBy: 'loss' | 'delay' | 'frame';
  notApplicable?: string;
}

export interface MostTerminals {
  limits: TerminalLimit[];
  /** What the threshold scheduler used. */
  threshold: number;
  seed: number;
}

/** No more can fit, even if they lose all the real-time cells that the target allows. */
function mostThatFit(scenario: SatelliteScenario, load: ClassLoad[]): number {
  const kept = cellsPerFrame(load) - targetOf(scenario).probability * cellsPerFrame(load, 'real-time');
  return Math.min(MAX_TERMINALS, Math.floor(scenario.satellite.slotsPerFrame / kept));
}

/** A count so near the limit that a precise run can't tell is left undecided. Most of a delay is the fixed round trip. */
function untilDecided(precision: number): StopRule {
  return (findings, { verdict, verdicts }) =>
    verdict !== 'undecided' ||
    ((verdicts.loss !== 'undecided' || isWithin(findings.loss, precision)) &&
      (verdicts.delay !== 'undecided' || isWithin(meanDelayOf(findings), precision / 10)));
}

/**
 * For each variant, the most terminals that meet the loss target and the limit on the mean data delay, by bisection: it
 * takes both to grow with the terminals. `maxSeconds` is for the whole search, so the variants take their steps in turn:
 * if time runs out, each has a rough answer.
 */
export async function findMostTerminals(
  scenario: SatelliteScenario,
  { variants, seed, precision, maxSeconds }: ComparisonOptions,
  workers: Workers<SatelliteTasks>,
  onProgress?: (progress: SimulationProgress<MostTerminals>) => void,
): Promise<MostTerminals> {
  const deadline = deadlineAfter(maxSeconds);
  const load = await workers.run('satelliteLoad', { scenario });
  const ceiling = mostThatFit(scenario, load) + 1;
  const steps = variants.length * Math.ceil(Math.log2(ceiling));
  const limits = variants.map((variant): TerminalLimit => ({
    ...variant,
    terminals: 0,
    result: null,
    tooMany: ceiling,
    limitedBy: 'frame',
  }));
  const answer = { limits, threshold: thresholdOf(scenario.satellite, load), seed };

  /** Notes in `limit` what this many terminals show, and says whether they meet the targets. */
  async function attempt(limit: TerminalLimit, terminals: number, maxSeconds: number): Promise<boolean> {
    const varied = withVariant(scenario, load, limit, terminals);
    if (isDeclined(varied)) {
      Object.assign(limit, { tooMany: terminals, limitedBy: 'frame' }, terminals === 1 ? varied : {});
      return false;
    }
    const options = { seed, precision, maxSeconds };
    const result = await simulateSatellite(varied, options, workers, undefined, untilDecided(precision));
    if (result.verdict === 'safe') Object.assign(limit, { terminals, result });
    if (result.verdict === 'unsafe') Object.assign(limit, { tooMany: terminals, limitedBy: causeOf(result) });
    return result.verdict === 'safe';
  }

  // `above` is the fewest terminals that were not shown to meet the targets.
  const turns = limits.map((limit) => ({ limit, above: ceiling }));
  for (let done = 0, turn = turns.shift(); turn && secondsUntil(deadline) > 0; turn = turns.shift()) {
    const { limit, above } = turn;
    if (above - limit.terminals <= 1) continue;
    onProgress?.({ fraction: fractionDone(deadline, maxSeconds, done / steps), partial: answer });
    const terminals = Math.floor((limit.terminals + above) / 2);
    // Most steps are far from the limit and end early, so a step may take more than an equal share.
    const meets = await attempt(limit, terminals, secondsUntil(deadline) / Math.sqrt(steps - done + 3));
    done++;
    turns.push({ limit, above: meets ? above : terminals });
  }
  return answer;
}

function causeOf({ verdicts, overloaded }: SatelliteResult): TerminalLimit['limitedBy'] {
  if (verdicts.loss === 'unsafe') return 'loss';
  return overloaded ? 'frame' : 'delay';
}
