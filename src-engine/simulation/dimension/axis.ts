import { targetOf } from '../../scenario/multiplex.ts';
import { MAX_COUNT, type LinkScenario } from '../../scenario/schema.ts';
import type { Load } from './tasks.ts';

/** The links that a search may try, numbered by whole ranks: a higher rank is more generous. */
export interface Axis {
  tightest: number;
  loosest: number;
  /** Worth a try when nothing else was shown to be safe: the peak rate, or no sources. */
  lastResort?: number;
  /** ln of the spare capacity over the load. ln(−ln p) is nearly a straight line in this, of slope 1 to 2. */
  positionOf(rank: number): number;
  /** The first rank at or beyond a position. */
  rankAt(position: number): number;
  scenarioAt(rank: number): LinkScenario;
}

export const CAPACITY_DIGITS = 4;
/** A burst larger than the buffer loses at any capacity, so the search must end somewhere. */
const MOST_OVERPROVISION = 1e12;
const LEAST_MANTISSA = 10 ** (CAPACITY_DIGITS - 1);
const RANKS_A_DECADE = 9 * LEAST_MANTISSA;

/** Capacities are tried at the digits that are shown, so that the figure a user reads is the one that was simulated. */
function capacityAt(rank: number): number {
  const decade = Math.floor(rank / RANKS_A_DECADE);
  return Number(`${LEAST_MANTISSA + rank - decade * RANKS_A_DECADE}e${decade}`);
}

function rankCovering(bps: number): number {
  const decade = Math.floor(Math.log10(bps / LEAST_MANTISSA));
  return decade * RANKS_A_DECADE + Math.ceil(bps / 10 ** decade - 1e-9) - LEAST_MANTISSA;
}

/** The share of the offered load that a link must carry: a loss target lets it drop the rest. */
function carriedShare(scenario: LinkScenario): number {
  const { measure, probability } = targetOf(scenario);
  return measure === 'loss' ? 1 - probability : 1;
}

export function capacityAxis(scenario: LinkScenario, { meanBps, peakBps }: Load): Axis {
  const floorBps = meanBps * carriedShare(scenario);
  const tightest = rankCovering(floorBps);
  // One rank lower, so that the tightest has some capacity to spare.
  const baseBps = capacityAt(tightest - 1);
  return {
    tightest,
    loosest: rankCovering(floorBps * MOST_OVERPROVISION),
    lastResort: Number.isFinite(peakBps) ? rankCovering(peakBps) : undefined,
    positionOf: (rank) => Math.log(capacityAt(rank) / baseBps - 1),
    rankAt: (position) => rankCovering(baseBps * (1 + Math.exp(position))),
    scenarioAt: (rank) => ({ ...scenario, link: { ...scenario.link, capacity: capacityAt(rank) } }),
  };
}

/** The rank is minus the count. */
export function sourcesAxis(scenario: LinkScenario, { meanBps, classIndex, sourceMeanBps }: Load): Axis {
  const spareBps = scenario.link.capacity / carriedShare(scenario) - meanBps;
  const fitting = Math.floor(scenario.classes[classIndex].count + spareBps / sourceMeanBps + 1e-9);
  const most = Math.max(0, Math.min(MAX_COUNT, fitting));
  return {
    tightest: -most,
    loosest: 0,
    lastResort: 0,
    positionOf: (rank) => Math.log((most + 0.5 + rank) / (0.5 - rank)),
    rankAt: (position) => Math.ceil(0.5 - (most + 1) / (1 + Math.exp(position))),
    scenarioAt: (rank) => ({
      ...scenario,
      classes: scenario.classes.map((entry, index) =>
        index === classIndex ? { ...entry, count: Math.abs(rank) } : entry,
      ),
    }),
  };
}
