import { isDeclined } from '../declined.ts';
import { targetOf } from '../scenario/multiplex.ts';
import type { SatelliteScenario } from '../scenario/schema.ts';
import { deadlineAfter, secondsUntil } from '../simulation/deadline.ts';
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
 * takes both to grow with the terminals. `maxSeconds` is for the whole search.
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
  const stepsEach = Math.ceil(Math.log2(ceiling));
  const answer: MostTerminals = { limits: [], threshold: thresholdOf(scenario.satellite, load), seed };

  async function search(variant: Variant, stepsDone: number): Promise<TerminalLimit> {
    const limit: TerminalLimit = { ...variant, terminals: 0, result: null, tooMany: ceiling, limitedBy: 'frame' };
    for (let above = ceiling; above - limit.terminals > 1; stepsDone++) {
      const terminals = Math.floor((limit.terminals + above) / 2);
      const stepsLeft = variants.length * stepsEach - stepsDone;
      onProgress?.({ fraction: stepsDone / (stepsDone + stepsLeft), partial: answer });
      const varied = withVariant(scenario, load, variant, terminals);
      if (isDeclined(varied)) {
        Object.assign(limit, { tooMany: terminals, limitedBy: 'frame' }, terminals === 1 ? varied : {});
        above = terminals;
        continue;
      }
      // Most steps are far from the limit and end early, so a step may take more than an equal share.
      const options = { seed, precision, maxSeconds: secondsUntil(deadline) / Math.sqrt(stepsLeft + 3) };
      const result = await simulateSatellite(varied, options, workers, undefined, untilDecided(precision));
      if (result.verdict === 'safe') Object.assign(limit, { terminals, result });
      else above = terminals;
      if (result.verdict === 'unsafe') Object.assign(limit, { tooMany: terminals, limitedBy: causeOf(result) });
    }
    return limit;
  }

  for (const [index, variant] of variants.entries()) answer.limits.push(await search(variant, index * stepsEach));
  return answer;
}

function causeOf({ verdicts, overloaded }: SatelliteResult): TerminalLimit['limitedBy'] {
  if (verdicts.loss === 'unsafe') return 'loss';
  return overloaded ? 'frame' : 'delay';
}
